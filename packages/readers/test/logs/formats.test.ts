import { describe, expect, it } from "vitest";
import { failure, open, readAll, utf8 } from "../support.js";
import { entry, readLog, rowsOfLog } from "./support.js";

describe("access logs", () => {
  it.each([
    ["GET /a/b?c=d?e HTTP/2.0", ["GET", "/a/b", "c=d?e", "HTTP/2.0"]],
    ["M-SEARCH * HTTP/1.1", ["M-SEARCH", "*", null, "HTTP/1.1"]],
    ["GET /a b? HTTP/3", ["GET", "/a b", null, "HTTP/3"]],
    ["GET http://example.com HTTP/1.1", ["GET", "/", null, "HTTP/1.1"]],
    ["GET https://example.com:443/a?u=http://b/c HTTP/1.1", ["GET", "/a", "u=http://b/c", "HTTP/1.1"]],
    ["CONNECT example.com:443 HTTP/1.1", ["CONNECT", "example.com:443", null, "HTTP/1.1"]],
    ...["-", "", "GET", "GET  HTTP/1.1", "OPTIONS / RTSP/1.0", "t3 12.1.2", "\\x03 /a HTTP/1.1"].map(
      (junk) => [junk, [null, null, null, null]],
    ),
  ])("takes the request %j apart", async (request, parts) => {
    expect(await rowsOfLog(entry(request), "method path query protocol")).toEqual([parts]);
  });

  it("gives the time in UTC, and numbers as numbers however they are padded", async () => {
    const text = entry().replace("200 5", "009 -");
    expect(await rowsOfLog(text, "time status bytes")).toEqual([["2025-03-01T09:00:00Z", 9, null]]);
  });

  it("keeps raw bytes that are not UTF-8 apart, as escapes", async () => {
    const bytes = utf8(entry("######", ' "-" "a#b"') + entry()).map((byte) => (byte === 0x23 ? 0xfc : byte));
    const { rows, notices } = await readLog(bytes, "path user_agent");
    expect([rows, notices]).toEqual([
      [
        [null, "a\\xFCb"],
        ["/a", "curl/8"],
      ],
      [],
    ]);
  });

  it("reads a list of addresses, IPv6, and a host without a port", async () => {
    const from = (address) => entry().replace("192.0.2.1", address);
    expect(await rowsOfLog(from("192.0.2.1, 10.0.0.1") + from("2001:db8::1"), "ip")).toEqual([
      ["192.0.2.1, 10.0.0.1"],
      ["2001:db8::1"],
    ]);
    expect(await rowsOfLog(`example.com ${entry()}`, "vhost ip")).toEqual([["example.com", "192.0.2.1"]]);
  });

  it("names the fields behind, which a line may lack or add to", async () => {
    const tails = [' 0.5 [up] "a b" urt=0.25, 0.5', ' 1.5 [] "-" urt=-', "", ' 2 [x] "c" urt=1 more'];
    const text = tails.map((tail) => entry(undefined, ` "-" "-"${tail}`)).join("");
    expect(await rowsOfLog(text, "extra1 extra2 extra3 urt")).toEqual([
      [0.5, "up", "a b", 0.75],
      [1.5, null, null, null],
      [null, null, null, null],
      [2, "x", "c", 1],
    ]);
  });

  it("reads Common and Combined in one file", async () => {
    const text = entry(undefined, "").repeat(2) + entry();
    expect((await rowsOfLog(text, "user_agent")).flat()).toEqual([null, null, "curl/8"]);
  });

  it("passes over blank lines, byte-order marks and the zeros of a truncated file", async () => {
    const text = `${"\0".repeat(50)}${entry()}\r\n \n\ufeff${entry().replace("\n", " \r\n")}${entry().trim()}`;
    expect(await readLog(text, "ip")).toMatchObject({ rows: Array(3).fill(["192.0.2.1"]), notices: [] });
  });

  it("reads ALB's entries, old and new", async () => {
    const start = (client, request) =>
      `h2 2025-03-01T10:00:00.356787Z app/shop/1 ${client} - -1 0.010 0.000 503 - 498 1485 "${request}" "a \\"b\\"" - -`;
    const rest =
      ' arn:x "Root=1" "-" "-" 0 2025-03-01T10:00:00.100000Z "waf,forward" "-" "-" "-" "-" "-" "-" TID_1';
    const text = `${start("[2001:db8::1]:443", "GET https://a.example:443/b?c HTTP/2.0")}${rest} "-" "-" "-" new\n${start("192.0.2.1:1", "- http://a.example:80- -")}\n`;
    expect(
      await rowsOfLog(text, "ip time path status bytes user_agent request_processing_time conn_trace_id"),
    ).toEqual([
      ["2001:db8::1", "2025-03-01T10:00:00.356787Z", "/b", 503, 1485, 'a "b"', -1, "TID_1"],
      ["192.0.2.1", "2025-03-01T10:00:00.356787Z", null, 503, 1485, 'a "b"', -1, null],
    ]);
  });
});

describe("a format of the user's", () => {
  it.each([
    ["$remote_addr $remote_user $status", "::1 ann b lee 404", "user status", ["ann b lee", 404]],
    ["$request $status $x", "- 400 7", "path status x", [null, 400, 7]],
    [
      "$time_local $request $host",
      "01/Mar/2025:10:00:00 -0130 GET /a HTTP/1.1 h",
      "time path host",
      ["2025-03-01T11:30:00Z", "/a", "h"],
    ],
    ["$remote_addr:$remote_port", "2001:db8::1:80", "ip remote_port", ["2001:db8::1", 80]],
    ["<$a> → $a", "<x> → y z", "a a_2", ["x", "y z"]],
    ["$upstream_response_time $a", "0.1, - : 0.2 x", "upstream_response_time a", [0.3, "x"]],
    [`escape=none '"$a" $b'`, '"x\\" y', "a b", ["x\\", "y"]],
    [
      "%{%a %b %e %T %Y}t %{X-Id}i 100%%",
      "Sat Mar  1 10:00:00 2025 q 100%",
      "time X-Id http_x_id",
      ["2025-03-01T10:00:00Z", "q", "q"],
    ],
    [
      "%{end:msec}t %{%T}t",
      "1740823200123 10:00:00",
      "time time_2",
      ["2025-03-01T10:00:00.123Z", "10:00:00"],
    ],
  ])("%s", async (logFormat, line, names, row) => {
    expect(await rowsOfLog(`${line}\n`, names, { logFormat })).toEqual([row]);
  });

  it.each([
    ["main", /^INVALID_ARGUMENT: .*one of common, combined.*found "main"/],
    ["%h %y", /^INVALID_ARGUMENT: .*"%y", which is not a directive/],
  ])("refuses %j", async (logFormat, message) => {
    expect(await failure(open(entry(), { logFormat }, "in.log"))).toMatch(message);
  });

  it("shows a time that is none, or leaves its row out", async () => {
    const [text, logFormat] = ["2025-02-30 a\n2025-02-28 b\n", "%{%F}t %v"];
    expect(await failure(readLog(text, "time", { logFormat }))).toMatch(
      /line 1, column "time": Expected a time like.*skipInvalid/,
    );
    expect(await rowsOfLog(text, "time", { logFormat, skipInvalid: true })).toEqual([
      ["2025-02-28T00:00:00Z"],
    ]);
  });
});

describe("#Fields", () => {
  it("reads CloudFront's tabs and percent signs", async () => {
    const text =
      "#Version: 1.0\n#Fields: date time c-ip cs-uri-stem sc-status cs(User-Agent) cs-uri-query cs-protocol cs-protocol-version\n" +
      "2025-03-01\t10:00:00\t192.0.2.1\t/a%2520b\t000\tcaf%C3%A9%20(X+1)%\t-\thttps\tHTTP/2.0\n";
    expect(await readLog(text, "time date ip path status user_agent query protocol")).toMatchObject({
      rows: [
        ["2025-03-01T10:00:00Z", "2025-03-01", "192.0.2.1", "/a%20b", 0, "café (X+1)%", null, "HTTP/2.0"],
      ],
      listed:
        "date time c-ip cs-uri-stem sc-status cs(User-Agent) cs-uri-query cs-protocol cs-protocol-version",
    });
  });

  it("follows IIS from one header to the next", async () => {
    const text = [
      "#Software: IIS",
      "#Fields: date time cs-uri-stem cs-username cs(User-Agent)",
      "2025-03-01 10:00:00 /a+b CORP\\tom A+B",
      "\ufeff#Fields: time time-taken cs-uri-stem date",
      "10:00:01.5 15 /c 2025-03-02",
      "",
    ].join("\r\n");
    expect(await rowsOfLog(text, "time path user user_agent time-taken")).toEqual([
      ["2025-03-01T10:00:00Z", "/a+b", "CORP\\tom", "A B", null],
      ["2025-03-02T10:00:01.5Z", "/c", null, null, 15],
    ]);
  });

  it("finds a field that only a header past the sample has", async () => {
    const text = `#Fields: cs-uri-stem\n${"/abcdefghi\n".repeat(7000)}#Fields: x-tier cs-uri-stem\n7 /b\n`;
    expect((await rowsOfLog(text, "x-tier path")).slice(-2)).toEqual([
      [null, "/abcdefghi"],
      [7, "/b"],
    ]);
  });

  it("reads Zeek's", async () => {
    const text = [
      "#separator \\x09",
      "#empty_field\t(empty)",
      "#unset_field\t-",
      "#fields\tts\tid.orig_h\turi\tstatus_code\ttags\tuser_agent",
      "#types\ttime\taddr\tstring\tcount\tset[enum]\tstring",
      "1740823200.000123\t192.0.2.1\t/a?b\t-\t(empty)\tx\\x09y z",
      "1740823201\t192.0.2.2\t/c\t200\tA,B\t-",
      "#close\t2025-03-01-11-00-00",
    ].join("\n");
    expect(await rowsOfLog(text, "time ip path status tags user_agent")).toEqual([
      ["2025-03-01T10:00:00.000123Z", "192.0.2.1", "/a", null, null, "x\ty z"],
      ["2025-03-01T10:00:01Z", "192.0.2.2", "/c", 200, "A,B", null],
    ]);
  });
});

describe("logfmt", () => {
  it("reads pairs in any order, quoted or not", async () => {
    const text = 'ts=2025-03-01T10:00:00Z n=1 msg="a \\"b\\" n=9" flag u=/x?y=z\nmsg= n=2 n=3\tu=-\n';
    expect(await readLog(text, "time n msg u")).toMatchObject({
      rows: [
        ["2025-03-01T10:00:00Z", 1, 'a "b" n=9', "/x?y=z"],
        [null, 3, null, null],
      ],
      listed: "ts n msg u",
    });
  });

  it("takes a time that opens the line, and a key that comes late", async () => {
    const line = "2025-03-01T10:00:00+00:00 web[router]: at=info status=200";
    const rows = await rowsOfLog(`${`${line}\n`.repeat(1500)}${line} code=12\n`, "time code");
    expect(rows.at(-1)).toEqual(["2025-03-01T10:00:00Z", 12]);
  });
});

describe("what is not a log", () => {
  it.each([
    ["a table whose cells hold pairs", "tags\na=1 b=2\nc=3 d=4\n", { expectedColumns: ["tags"] }, "tags"],
    ["text for which no column is named", entry(), { preferLines: true }, "value"],
    ["the lines of a log", entry(), { expectedColumns: ["value"] }, "value"],
    ["cells by position", "#Fields: a b\n1\t2\n3\t4\n", { expectedColumns: ["_c0"], skipLines: 1 }, "_c0"],
  ])("%s", async (_, text, settings, first) => {
    expect((await readAll(open(text, settings, "in.log"))).columns[0]).toMatch(`${first} `);
  });
});

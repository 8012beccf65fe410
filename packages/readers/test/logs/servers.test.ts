// The fixtures were written by Debian's nginx and Apache, each in several formats, for one series of requests.
// The expected values are what those requests held.

import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readLog, rowsOfLog } from "./support.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/logs/${name}.log`, import.meta.url));
const column = async (name, field, logFormat?) =>
  (await rowsOfLog(fixture(name), field, { logFormat })).flat();

const MAIN = `log_format main '$remote_addr - $remote_user [$time_local] "$request" '
                '$status $body_bytes_sent "$http_referer" '
                '"$http_user_agent" "$http_x_forwarded_for" rt=$request_time urt="$upstream_response_time"';`;
const TIMED =
  '$time_iso8601 $msec $remote_addr:$remote_port $request_method $scheme://$host$request_uri $status $upstream_addr $upstream_status $upstream_response_time $request_time "$http_user_agent"';
const JSON_ESCAPES = `escape=json '$remote_addr|$time_local|"$request"|$uri$is_args$args|$status|"$http_user_agent"|$remote_user'`;
const VHOST = String.raw`LogFormat "%v:%p %h %l %u %t \"%r\" %>s %O \"%{Referer}i\" \"%{User-Agent}i\"" vhost_combined`;
const CUSTOM =
  '%a [%{%d/%b/%Y %T}t.%{msec_frac}t %{%z}t] %m %U%q %H %>s %B %D %{ms}T "%!200{User-agent}i" %X';
const TABS = String.raw`%{usec}t\t%h\t%u\t%r\t%s\t%q`;

const SOUND_PATHS = ["/a", "/a", "/private", "/private", "/private", "/up", "/up", "/abs"];
const QUERIES = [null, "x=1&y=2", null, null, null, null, "z", "q"];

it.each([
  ["nginx-main", undefined],
  ["nginx-main", MAIN],
  ["nginx-main", "combined"],
  ["nginx-timed", TIMED],
  ["nginx-json-escapes", JSON_ESCAPES],
  ["apache-common", undefined],
  ["apache-vhost", undefined],
  ["apache-vhost", VHOST],
  ["apache-custom", CUSTOM],
  ["apache-tabs", TABS],
])("finds the same requests in %s (%#)", async (name, logFormat) => {
  const { rows, notices } = await readLog(fixture(name), "ip method path query time", { logFormat });
  expect(notices).toEqual([]);
  expect(rows).toHaveLength(name.startsWith("nginx") ? 15 : 14);
  expect(rows.slice(0, 8)).toEqual(
    SOUND_PATHS.map((path, i) => [
      "127.0.0.1",
      "GET",
      path,
      QUERIES[i],
      expect.stringMatching(/^2026-12-23T19:40:4/),
    ]),
  );
  // A TLS handshake, and a request of HTTP/0.9.
  expect([rows[11][2], rows[12][2]]).toEqual([null, "/old"]);
});

it.each([
  ["nginx-main", undefined],
  ["nginx-json-escapes", JSON_ESCAPES],
  ["apache-vhost", undefined],
])("undoes the escapes of %s, and keeps spaces in a user's name", async (name, logFormat) => {
  const agents = await column(name, "user_agent", logFormat);
  expect([agents[1], agents[7]]).toEqual(['say "hi" \\ café', "bad\\xFF\tbyte"]);
  expect((await column(name, "user", logFormat)).slice(1, 5)).toEqual([null, "ann lee", null, 'a [b] "c']);
});

it("reads the lists of a request that nginx passed to two servers", async () => {
  const rows = await rowsOfLog(
    fixture("nginx-timed"),
    "upstream_status upstream_response_time request_time msec",
    {
      logFormat: TIMED,
    },
  );
  expect(rows[5]).toEqual(["500, 200", 0, 0.001, "2026-12-23T19:40:47.293Z"]);
});

it("reads Apache's times in pieces, and a field by its directive", async () => {
  const [row] = await rowsOfLog(fixture("apache-custom"), "time %D request_time_us", { logFormat: CUSTOM });
  expect(row).toEqual(["2026-12-23T19:40:48.296Z", 365, 365]);
  expect((await column("apache-tabs", "time", TABS))[0]).toBe("2026-12-23T19:40:48.296937Z");
});

it("lists each field once", async () => {
  const common = "ip remote_ident user time request method path query protocol status bytes";
  expect((await readLog(fixture("apache-common"), "ip")).listed).toBe(common);
  expect((await readLog(fixture("apache-vhost"), "remote_addr")).listed).toBe(
    `vhost server_port ${common} referrer user_agent`,
  );
  expect((await readLog(fixture("nginx-main"), "ip")).listed).toBe(
    `${common} referrer user_agent extra1 rt urt`,
  );
  expect((await readLog(fixture("apache-tabs"), "ip", { logFormat: TABS })).listed).toBe(
    "time remote_host remote_user request method path protocol status query_string",
  );
});

import { describe, expect, test } from "vitest";
import { localEngine, sourceOf, summarize } from "../../src/index.js";
import { failure } from "../support.js";
import { answer, csv, filesOf, MANY, quoted, streamOf, times } from "./support.js";

const COUNTS = "SELECT x, count(*) FROM t GROUP BY x ORDER BY x";
const TOP = "SELECT inline(approx_top_k(x)) FROM t";

/** The ways in which `late` cells can follow `early` ones, or come first. */
function layouts(early: string[], late: string[], options = {}, write = csv) {
  return [
    streamOf(write([...early, ...late]), options),
    filesOf([write([...early, ...late])], options),
    filesOf([write(early), write(late)], options),
    streamOf(write([...late, ...early]), options),
  ];
}

describe("wherever a value first appears", () => {
  const codes = times(MANY, "200", "200", "200", "30");
  const blanks = times(MANY, "");
  test.each([
    [
      "a word among keys",
      codes,
      ["oops"],
      COUNTS,
      [
        ["30", 1025],
        ["200", 3075],
        ["oops", 1],
      ],
    ],
    [
      "a word among items",
      codes,
      ["oops"],
      TOP,
      [
        ["200", 3075],
        ["30", 1025],
        ["oops", 1],
      ],
    ],
    [
      "a code among items",
      codes,
      ["030"],
      TOP,
      [
        ["200", 3075],
        ["30", 1025],
        ["030", 1],
      ],
    ],
    [
      "a word among fractions",
      times(MANY, "1.5", "2"),
      ["beta"],
      COUNTS,
      [
        ["1.5", 2050],
        ["2", 2050],
        ["beta", 1],
      ],
    ],
    [
      "a word among dates",
      times(MANY, "2025-01-31"),
      ["never"],
      COUNTS,
      [
        ["2025-01-31", MANY],
        ["never", 1],
      ],
    ],
    [
      "a word among times",
      times(MANY, "2025-01-31T08:00:00Z"),
      ["never"],
      TOP,
      [
        ["2025-01-31T08:00:00Z", MANY],
        ["never", 1],
      ],
    ],
    [
      "a word among booleans",
      times(MANY, "true"),
      ["maybe"],
      TOP,
      [
        ["true", MANY],
        ["maybe", 1],
      ],
    ],
    [
      "a time among dates",
      times(MANY, "2025-01-31"),
      ["2025-01-31 08:00:00"],
      "SELECT max(x) FROM t",
      [["2025-01-31T08:00:00Z"]],
    ],
    [
      "a word in tests of equality",
      codes,
      ["oops", "", "200.0"],
      "SELECT count_if(x = 200), count_if(x != 200), count_if(x = 'oops'), count_if(x IN (30, 'oops')), count(x), count_if(x IS NULL) FROM t",
      [[3076, 1026, 1, 1026, MANY + 2, 1]],
    ],
    [
      "a time among dates, for a sketch and a comparison",
      times(MANY, "2025-01-31"),
      ["2025-01-31 08:00:00"],
      "SELECT percentile_approx(x, 0), count_if(x >= '2025-01-31 07:00:00') FROM t",
      [["2025-01-31T00:00:00Z", 1]],
    ],
    ["words in a distinct count", codes, ["a", "b", "a"], "SELECT approx_count_distinct(x) FROM t", [[4]]],
    [
      "a word that a filter names",
      codes,
      ["oops"],
      "SELECT max(x), sum(x) FROM t WHERE x != 'oops'",
      [[200, 645_750]],
    ],
    ["a word that nullif names", codes, ["oops"], "SELECT min(nullif(x, 'oops')) FROM t", [[30]]],
    ["a word for try_cast", codes, ["oops"], "SELECT count(try_cast(x AS INT)) FROM t", [[MANY]]],
    [
      "a word in a sort",
      codes,
      ["oops", "1000"],
      "SELECT x FROM t ORDER BY x DESC LIMIT 3",
      [["oops"], ["1000"], ["200"]],
    ],
    ["a fraction in a pattern", codes, ["2.50"], "SELECT count(*) FROM t WHERE x LIKE '%0'", [[MANY + 1]]],
    [
      "numbers after nothing",
      blanks,
      ["9", "85", "1200"],
      "SELECT min(x), max(x), sum(x), percentile_approx(x, 0.5) FROM t",
      [[9, 1200, 1294, 85]],
    ],
    [
      "keys after nothing",
      blanks,
      ["85", "9"],
      COUNTS,
      [
        [null, MANY],
        [9, 1],
        [85, 1],
      ],
    ],
    [
      "a comparison after nothing",
      blanks,
      ["9", "85", "1200"],
      "SELECT count_if(x > 10), count_if(x > '10'), count_if(x = 9) FROM t",
      [[2, 2, 1]],
    ],
    [
      "the largest numbers after NA",
      times(2 * MANY, "NA"),
      ["9", "1200", "85"],
      "SELECT CAST(x AS INT) FROM (SELECT * FROM t ORDER BY x DESC LIMIT 2)",
      [[1200], [85]],
    ],
    [
      "the latest time after NA",
      times(2 * MANY, "NA"),
      ["2025-03-01T10:00:00+02:00", "2025-03-01T09:00:00Z"],
      "SELECT x FROM t ORDER BY x DESC LIMIT 1",
      [["2025-03-01T09:00:00Z"]],
    ],
    ["numbers after NA", times(MANY, "NA"), ["9", "85"], "SELECT min(x), count(x) FROM t", [[9, 2]]],
    [
      "times after nothing",
      blanks,
      ["2025-01-31 08:00:00"],
      "SELECT percentile_approx(x, 1), max(date_trunc('day', x)) FROM t",
      [["2025-01-31T08:00:00Z", "2025-01-31T00:00:00Z"]],
    ],
    ["words after nothing", blanks, ["b", "a"], "SELECT min(x), approx_count_distinct(x) FROM t", [["a", 2]]],
    ["durations after nothing", blanks, ["9ms", "1.2s"], "SELECT max(x) FROM t", [["PT1.2S"]]],
  ])("%s", async (_, early, late, sql, rows) => {
    for (const source of layouts(early, late)) expect((await answer(sql, source)).rows).toEqual(rows);
  });

  test.each([
    ["in an order", "SELECT max(x) FROM t"],
    ["in a comparison", "SELECT count(*) FROM t WHERE x > 100"],
    ["in a percentile", "SELECT percentile_approx(x, 1) FROM t"],
  ])("a word %s is an error, or a row left out", async (_, sql) => {
    for (const source of layouts(codes, ["oops"])) {
      await expect(answer(sql, source)).rejects.toEqual(
        failure("CAST_INVALID_INPUT", 'column "x": Expected BIGINT; found "oops"'),
      );
    }
    const { rows } = await answer(sql, streamOf(csv(codes)));
    for (const source of layouts(codes, ["oops"], { skipInvalid: true })) {
      expect((await answer(sql, source)).rows).toEqual(rows);
    }
  });

  test.each(["1.50", "+5", "NA", "1 000"])(
    "a late word does not hide that %s was respelled",
    async (cell) => {
      const [stream, splits] = layouts([cell, ...codes], ["oops"]);
      for (const source of [stream, splits]) {
        await expect(answer(TOP, source)).rejects.toEqual(
          failure("CAST_INVALID_INPUT", `"${cell}" lost its spelling`),
        );
      }
    },
  );

  test("numbers are found after thousands of NA in one batch", async () => {
    const source = streamOf(csv([...times(2 * MANY, "NA"), "9", "1200"]), { tuning: {} });
    expect((await answer("SELECT min(x), max(x) FROM t", source)).rows).toEqual([[9, 1200]]);
  });

  test.each(["kll", "percentile", "top-k"])(
    "a saved %s sketch has the type of the first value",
    async (kind) => {
      for (const open of layouts(blanks, ["7"])) {
        const request = { kind, column: "x", from: { kind: "input", open }, save: true };
        const summary = await summarize(request, localEngine());
        expect(summary.sketches.itemType.kind).toBe("bigint");
        expect(summary.answer().rows[0]).toContain(7n);
      }
    },
  );

  test("two splits do not order one column in two ways", async () => {
    const source = filesOf([csv([...blanks, "9", ...blanks, "oops"])]);
    await expect(answer("SELECT max(x) FROM t", source)).rejects.toEqual(
      failure("CAST_INVALID_INPUT", "oops"),
    );
  });
});

describe.each([
  ["CSV", csv],
  ["JSON strings", quoted],
])("text that spells quantities, in %s", (_, write) => {
  const numbers = ["9.500", "60.001", "0.004", "12.250"];
  const moments = ["2025-03-01T09:00:00Z", "2025-03-01T10:30:00+01:00", "2025-03-01T11:00:00Z"];
  test.each([
    [numbers, "SELECT min(x), max(x), max(coalesce(x, 0)) FROM t", [[0.004, 60.001, 60.001]]],
    [
      numbers,
      "SELECT count_if(x > 10), count_if(x > '10'), count_if(x BETWEEN 1 AND 13), count_if(x = 9.5) FROM t",
      [[2, 2, 2, 1]],
    ],
    [numbers, "SELECT i FROM t ORDER BY x", [[2], [0], [3], [1]]],
    [numbers, "SELECT min(i) FROM t GROUP BY x HAVING x > 1 ORDER BY x DESC", [[1], [3], [0]]],
    [numbers, "SELECT max(y) FROM (SELECT x AS y, count(*) FROM t GROUP BY x)", [[60.001]]],
    [numbers, "SELECT max(x) FROM (SELECT x FROM t UNION ALL SELECT x FROM t)", [[60.001]]],
    [numbers, "SELECT max(split_part(x, '.', 2)) FROM t", [["500"]]],
    [moments, "SELECT i FROM t WHERE x >= '2025-03-01 09:30:00'", [[1], [2]]],
    [moments, "SELECT i FROM t WHERE x = '2025-03-01 09:30:00'", [[1]]],
    [moments, "SELECT i FROM t WHERE x LIKE '%T10%'", [[1]]],
    [
      ["12ms", "850µs", "1m30s", "0", "1.5h"],
      "SELECT percentile_approx(x, 0.5), max(x), count_if(x > '1s') FROM t",
      [["PT0.012S", "PT1H30M", 2]],
    ],
    [
      ["2 days 00:00:01.5", "10 days", "-1 days +23:59:59", "9:30:00"],
      "SELECT min(x), max(x), percentile_approx(x, array(0.5, 0.75)) FROM t",
      [["-PT1S", "P10D", ["PT9H30M", "P2DT1.5S"]]],
    ],
    [["08:30:00", "00:00:01.5"], "SELECT max(x), percentile_approx(x, 0) FROM t", [["08:30:00", "PT1.5S"]]],
    [
      ["2025-03-01 10:00:01.5 +0100 CET m=+12.000000001"],
      "SELECT max(x) FROM t",
      [["2025-03-01T09:00:01.5Z"]],
    ],
    [["100m", "800m", "marathon"], "SELECT max(x) FROM t", [["marathon"]]],
    [["02134", "10001", "00501"], "SELECT min(x), count_if(x = '02134') FROM t", [["00501", 1]]],
    [
      ["007.1", "7.1", "250.0"],
      "SELECT approx_count_distinct(x), count_if(x = '7.1'), max(x) FROM t",
      [[3, 1, 250]],
    ],
  ])("%j: %s", async (cells, sql, rows) => {
    expect((await answer(sql, streamOf(write(cells)))).rows).toEqual(rows);
  });

  test("times finer than a microsecond are cut, with one notice", async () => {
    const cells = times(MANY, "2025-03-01T10:00:00.123456789+01:00");
    expect(await answer("SELECT max(x) FROM t", filesOf([write(cells), write(cells)]))).toMatchObject({
      rows: [["2025-03-01T09:00:00.123456Z"]],
      notices: [expect.stringContaining("cut to microseconds")],
    });
  });
});

test("JSON's strings stay strings as items, and a program's own stay text in every way", async () => {
  expect((await answer(TOP, streamOf(quoted(["200", "200"])))).rows).toEqual([["200", 2]]);
  expect((await answer("SELECT max(x) FROM t", sourceOf([{ x: "9" }, { x: "10" }], "t"))).rows).toEqual([
    ["9"],
  ]);
});

describe("numbers that may be codes", () => {
  test.each([
    [["3.10"], ["3.9"], '"3.10", beside "3.9", became 3.1'],
    [["1.0"], ["1.10"], '"1.10", beside "1.0", became 1.1'],
    [["250.0"], ["250.00"], '"250.00", beside "250.0", became 250'],
    [["17"], ["200 512"], '"200 512" became 200512'],
    [["17"], ["12E3"], '"12E3" became 12000'],
    [['"1,2"'], ["3"], '"1,2" became 1.2'],
  ])("%j and %j are told of", async ([early], late, words) => {
    for (const source of layouts(times(MANY, early), late)) {
      expect((await answer(TOP, source)).notices).toContainEqual(expect.stringContaining(words));
    }
  });

  test.each([[["12.50", "3.99", "5", "7.00"]], [["3.0", "3.25", "0.1", "1e-05"]], [['"12,50"', '"3,99"']]])(
    "%j are only numbers",
    async (cells) => {
      const { rows, notices } = await answer(TOP, streamOf(csv(cells)));
      expect([typeof rows[0][0], notices]).toEqual(["number", []]);
    },
  );
});

describe("a type that the user names", () => {
  test("holds in every part of a query", async () => {
    const options = { columnTypes: { X: "string" } };
    for (const source of layouts(times(MANY, "3.10"), ["3.9"], options)) {
      const sql = "SELECT x, max(x) FROM t WHERE x > '3.2' GROUP BY x";
      expect(await answer(sql, source)).toEqual({ rows: [["3.9", "3.9"]], notices: [] });
    }
  });

  test("reaches a nested field, and a program's own rows", async () => {
    const options = { columnTypes: { "a.b": "decimal(4,2)" } };
    for (const source of [
      streamOf('{"a": {"b": 1.5}}', options),
      sourceOf([{ a: { b: 1.5 } }], "t", options),
    ]) {
      expect((await answer("SELECT a.b FROM t", source)).rows).toEqual([["1.50"]]);
    }
  });

  test("must be that of a column", async () => {
    await expect(answer(TOP, streamOf(csv(["1"]), { columnTypes: { y: "int" } }))).rejects.toEqual(
      failure("UNRESOLVED_COLUMN", 'no column "y"'),
    );
  });
});

describe("messages", () => {
  test("a type error names the column and shows a value", async () => {
    const message = await answer(
      "SELECT percentile_approx(x, 1) FROM t",
      streamOf(csv(["5", "a", "b", "c"])),
    ).catch(String);
    expect(message).toMatch(/"x".*"a"/);
  });

  test.each([
    '192.0.2.1 - - [01/Mar/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 5 0.25',
    "2025-03-01T10:00:00Z 192.0.2.1 0.25",
  ])("a field that a log's format would name points to that option: %s", async (line) => {
    const sql = "SELECT max(took) FROM t";
    expect(await answer(sql, streamOf(line)).catch(String)).toContain("logFormat");
    const logFormat = line.replace("0.25", "$took");
    expect((await answer(sql, streamOf(line, { logFormat }))).rows).toEqual([[0.25]]);
  });

  test("a missing column is told with the format, and briefly", async () => {
    const names = Array.from({ length: 2000 }, (_, i) => `${"long ".repeat(40)}${i}`);
    const source = streamOf(`${names}\n${names.map((_, i) => i)}\n`);
    const message = await answer(`SELECT \`${"y".repeat(5000)}\` FROM t`, source).catch(String);
    expect(message).toContain("read as CSV");
    expect(message.length).toBeLessThan(700);
  });
});

describe("a header that comes again", () => {
  test.each([
    ["among words it may be one of them", "x\na\nx\n", 2, "may be a value"],
    ["after a byte-order mark it is none", "x\na\n\ufeffx\n", 1, "Passed over"],
    ["among numbers it is none", "x\n1\nx\n", 1, "Passed over"],
    ["in quotes it is none", 'x,y\na,b\n"x","y"\n', 1, "Passed over"],
    [
      "in a narrow table, with capitals, it is told of",
      'x,y\na,b\n"x","Y"\n',
      2,
      "line 3: Counted a row that looks like the header",
    ],
  ])("%s", async (_, text, count, words) => {
    expect(await answer("SELECT count(x) FROM t", streamOf(text))).toEqual({
      rows: [[count]],
      notices: [expect.stringContaining(words)],
    });
  });

  const rows = "alpha,beta,7\n".repeat(2 * MANY);
  const joined = (header: string, ending: string) => {
    const text = `host,région,n\n${rows}${header}\n${rows}`.replaceAll("\n", ending);
    return [streamOf(text), filesOf([text]), filesOf([text], { ragged: true, skipInvalid: true })];
  };
  const LINE = `line ${2 * MANY + 2}`;

  describe.each(["\n", "\r\n"])("far into lines that end with %j", (ending) => {
    test.each(['"host","région","n"', "HOST,Région,N", 'host,"région",n', "host, région, n"])(
      "%s is passed over",
      async (header) => {
        for (const source of joined(header, ending)) {
          expect(await answer("SELECT count(host), sum(n) FROM t", source)).toEqual({
            rows: [[4 * MANY, 28 * MANY]],
            notices: [expect.stringContaining(`${LINE}: Passed over`)],
          });
        }
      },
    );

    test.each(["région,host,n", '"n","Host","région"'])("%s is refused", async (header) => {
      for (const source of joined(header, ending)) {
        await expect(answer("SELECT count(host) FROM t", source)).rejects.toEqual(
          failure("MALFORMED_INPUT", `${LINE}: The header comes again`),
        );
      }
    });

    test("a row of the header's letters is a row", async () => {
      for (const source of joined("shot,région,n", ending)) {
        const { rows, notices } = await answer("SELECT count(host) FROM t", source);
        expect([rows, notices]).toEqual([[[4 * MANY + 1]], []]);
      }
    });
  });
});

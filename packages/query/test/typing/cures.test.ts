// Each message of the CSV reader and of column typing, with the answer that each of its cures must lead to.

import { mentionsIn, messageOf } from "@ballpark/core";
import { expect, test } from "vitest";
import { answer, csv, filesOf, MANY, quoted, streamOf, times } from "./support.js";

const after = (cell: string, ...late: string[]) => csv([...times(MANY, cell), ...late]);
const lateRows = (separator: string, ...late: string[]) =>
  `x${separator}i\n${`${"a".repeat(20)}${separator}1\n`.repeat(MANY)}${late.join("\n")}\n`;

const MAX = "SELECT max(x) FROM t";
const COUNT = "SELECT count(*) FROM t";
const RAREST = "SELECT x FROM t GROUP BY x ORDER BY count(*), x LIMIT 1";

test.each([
  ["a word in an order", after("5", "oops"), MAX, ["oops", 5]],
  ["a word in a comparison", after("5", "oops"), `${COUNT} WHERE x > 0`, [MANY]],
  ["a word in a cast", after("5", "oops"), "SELECT max(CAST(x AS INT)) FROM t", [5]],
  ["a word in a sum", after("5", "oops"), "SELECT sum(x) FROM t", [5 * MANY]],
  ["a word after a respelled item", after("1.50", "oops"), RAREST, ["oops", 1.5]],
  ["a word after NA", csv(["NA", ...times(MANY, "5"), "oops"]), "SELECT count(x) FROM t", [MANY + 2]],
  ["a late code", after("5", "007"), "SELECT min(array(x)[0]) FROM t", ["007", 5]],
  [
    "a long integer among fractions",
    after("0.5", "9007199254740993"),
    MAX,
    ["9007199254740993.000000000", 9007199254740992],
  ],
  ["an integer past 64 bits", after("5", "99999999999999999999"), MAX, ["99999999999999999999", 5]],
  ["versions", csv(["3.10", "3.9", "3.9"]), RAREST, ["3.10"]],
  ["a list of numbers", csv(['"1,2"']), RAREST, ["1,2"]],
  ["an ambiguous number", csv(['"1,234"']), MAX, [1234, 1.234]],
  ["an ambiguous date", csv(["01/02/2024"]), MAX, ["2024-02-01", "2024-01-02"]],
  [
    "an ambiguous number that must not end the run",
    csv(['"1,234"']),
    "SELECT try_cast(x AS DOUBLE) FROM t",
    [1234, 1.234],
  ],
  [
    "an ambiguous date that must not end the run",
    csv(["01/02/2024"]),
    "SELECT try_cast(x AS DATE) FROM t",
    ["2024-02-01", "2024-01-02"],
  ],
  ["a borrowed decimal mark", 'a,x\n"1,2","12,500"\n', MAX, [12500]],
  ["a borrowed date order", "a,x\n13/02/2024,01/02/2024\n", MAX, ["2024-01-02"]],
  ["two delimiters", "a,b;c\nd,e;f\n", COUNT, [1, 1]],
  ["the likelier of two delimiters", "a,b;c\n1,2;3\n", "SELECT * FROM t", [1]],
  ["a presumed header", "a,b\nc,d\n", COUNT, [2]],
  ["a first row that may be data", "1,a,12B\n2,b,14\n3,c,7\n", COUNT, [3]],
  ["a presumed row of data", "2024,2025\n1,2\n", COUNT, [1]],
  ["a title", "Sales\nx,i\n7,1\n", MAX, [7]],
  ["a stray quote in the header", 'x,"i\n1,2\n3,4\n', COUNT, [2, 2]],
  ["a short row", "x,i\n1,1\n2,2\n3\n", MAX, [3, 2]],
  ["a stray quote", lateRows(",", '"b" c,1'), RAREST, ['"b" c', "a".repeat(20)]],
  ["a late backslash", lateRows(",", '"b\\", c",1'), MAX, ['b", c', "a".repeat(20)]],
  ["rows between two quotes", 'x,i\n"a,1\nb,2\nc",3\n', COUNT, [3]],
  [
    "quotes in TSV taken for text",
    'x\ti\n"b"\t1\nb\t2\na"\t3\n',
    "SELECT approx_count_distinct(x) FROM t",
    [2],
  ],
  ["quotes in TSV taken for quoting", 'x\ti\n"b"\t1\nb\t2\n', "SELECT approx_count_distinct(x) FROM t", [2]],
  ["late quotes in TSV", lateRows("\t", '"b"\t1'), RAREST, ["b"]],
  ["late bytes that are not UTF-8", Buffer.from(lateRows(",", "é,1"), "latin1"), MAX, ["é"]],
  ["a key that comes late", `${quoted(times(MANY, "a"))}{"y": 1}\n`, "SELECT max(z) FROM t", [null]],
])("%s", async (_, text, sql, answers) => {
  const cures = [];
  const wording = (mention) => String(cures.push(mention));
  await answer(sql, streamOf(text), { wording }).catch((error) =>
    cures.push(...mentionsIn(messageOf(error))),
  );
  const cured = [];
  for (const { name, value } of new Set(cures)) {
    cured.push((await answer(sql, streamOf(text, { [name]: value }))).rows[0][0]);
  }
  expect(cured).toEqual(answers);
});

test.each([
  ["a spelling", [...times(MANY, "1.50"), ...times(MANY, "2"), "oops"], RAREST],
  ["an order", [...times(MANY, ""), "9", ...times(MANY, ""), "oops"], MAX],
])("two splits that disagree on %s", async (_, cells, sql) => {
  const [{ name, value }] = mentionsIn(await answer(sql, filesOf([csv(cells)])).catch(messageOf));
  expect((await answer(sql, filesOf([csv(cells)], { [name]: value }))).rows).toEqual([["oops"]]);
});

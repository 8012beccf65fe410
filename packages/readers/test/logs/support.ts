import { worded } from "@ballpark/core";
import { judgeRemarks } from "../../src/index.js";
import { open, readAll } from "../support.js";

/** The named columns of a log, with all its notices. The kernel and the plain path must agree on them. */
export async function readLog(input, names: string, settings = {}) {
  const expectedColumns = names.split(" ");
  const [first, second] = await Promise.all(
    [true, false].map(async (wasm) => {
      const tuning = { ...settings.tuning, wasm };
      const source = await open(input, { expectedColumns, ...settings, tuning }, "in.log");
      const requests = expectedColumns.map((name) => {
        const field = source.fields.find((each) => each.name === name);
        if (!field) throw new Error(`No column ${name} among ${source.fields.map((each) => each.name)}`);
        return { path: [name], type: field.type, mayWiden: false };
      });
      const read = await readAll(source, requests);
      const notices = [...read.notices, ...judgeRemarks(read, read.rows.length)].map((each) => worded(each));
      const listed = source.fields.filter((field) => !field.unlisted).map((field) => field.name);
      return { rows: read.rows, rowsSkipped: read.rowsSkipped, notices, listed: listed.join(" ") };
    }),
  );
  if (JSON.stringify(first) !== JSON.stringify(second)) {
    throw new Error(`The kernel gave ${JSON.stringify(first)}, and TypeScript ${JSON.stringify(second)}`);
  }
  return first;
}

export const rowsOfLog = async (input, names: string, settings?) =>
  (await readLog(input, names, settings)).rows;

export const entry = (request = "GET /a HTTP/1.1", rest = ' "-" "curl/8"', user = "-") =>
  `192.0.2.1 - ${user} [01/Mar/2025:10:00:00 +0100] "${request}" 200 5${rest}\n`;

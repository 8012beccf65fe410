import { BallparkError, encodeUtf8, quote } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import type { Cell } from "../../expressions/strings/index.js";
import type { Program } from "./program.js";

/** Plain bytes, and the numbers of groups. */
export type Replacement = readonly (Uint8Array | number)[];

/** What each part takes as an object. */
const PART_BYTES = 200;

/** `$1` and `${name}` are groups, and a backslash makes the next character plain. */
export function parseReplacement(cell: Cell, { groupCount, groupNames }: Program): Replacement {
  const template = cell.decode();
  const parts: (Uint8Array | number)[] = [];
  const tokens = /\$(\d+)|\$\{([a-z][a-z\d]*)\}|\\(.)|([^$\\]+)|./gisu;
  for (const [token, digits, name, escaped, plain] of template.matchAll(tokens)) {
    cell.meter.hold(PART_BYTES);
    cell.meter.spend(2 * STEPS.datum);
    // As in Java, a number takes as many digits as still name a group.
    let used = 1;
    while (used < digits?.length && Number(digits.slice(0, used + 1)) <= groupCount && used < 10) used++;
    const group = digits === undefined ? groupNames.get(name) : Number(digits.slice(0, used));
    const text = escaped ?? plain ?? digits?.slice(used);
    if (group === undefined ? text === undefined : group > groupCount) {
      throw new BallparkError(
        "INVALID_REGEXP_REPLACE",
        `In the replacement ${quote(template)}, ${quote(token)} names no group. Put a backslash before a plain $ or backslash.`,
      );
    }
    if (group !== undefined) parts.push(group);
    if (text) parts.push(encodeUtf8(text));
  }
  return parts;
}

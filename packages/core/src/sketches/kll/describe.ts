import { keyCount } from "../../sort/keys.js";
import { formatScalar } from "../../values/text.js";
import { isFloating, type SqlType, typeName } from "../../values/types.js";
import { type Image, MAX, MIN } from "./image.js";
import { itemAt } from "./items.js";
import { retainedIn, totalCapacity } from "./levels.js";
import { massErrorOf, rankErrorOf } from "./parameters.js";

/** Text for people, in the shape of Spark's: a blank line, a title, then a line for each property. */
export function describeImage({ k, minK, count, extremes, levels }: Image, type: SqlType): string {
  const extreme = (index: number): string =>
    count === 0 ? "NULL" : formatScalar(type, itemAt(extremes, index, isFloating(type)));
  const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;
  const properties = {
    "Item type": typeName(type),
    K: k,
    "Min K": minK,
    N: count,
    Exact: levels.length === 1,
    "Rank error": percent(rankErrorOf(minK)),
    "Mass error": percent(massErrorOf(minK)),
    "Level sizes": levels.map(keyCount).join(", "),
    "Retained items": retainedIn(levels),
    Capacity: totalCapacity(k, levels.length),
    "Min item": extreme(MIN),
    "Max item": extreme(MAX),
  };
  const lines = Object.entries(properties).map(([name, value]) => `   ${name.padEnd(15)}: ${value}\n`);
  const items = type.kind === "bigint" ? "Longs" : type.kind === "float" ? "Floats" : "Doubles";
  return `\n### Kll${items}Sketch Summary:\n${lines.join("")}`;
}

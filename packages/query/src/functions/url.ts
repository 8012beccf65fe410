// parse_url. Spark reads a URL with Java's URI class, so this follows that grammar (RFC 2396 with IPv6) and not a
// browser's: nothing is mended or decoded, and every part is a piece of the text.

import { BallparkError, quote, STRING } from "@ballpark/core";
import { type Cell, cutting } from "../expressions/strings/index.js";
import { liesAt } from "../expressions/strings/search.js";
import type { SqlFunction } from "./definition.js";
import { asText } from "./operands.js";
import { splitUrl, URL_PARTS } from "./url-syntax.js";

const [AMPERSAND, EQUALS] = [0x26, 0x3d];
const QUERY = URL_PARTS.indexOf("QUERY");

export const URL_FUNCTIONS: readonly SqlFunction[] = [
  urlFunction(
    "parse_url",
    `A URL's ${URL_PARTS.join(", ")}, or the value of one key of its QUERY.`,
    (url) => {
      throw new BallparkError(
        "INVALID_URL",
        `${quote(url.decode())} is not a URL. Use try_parse_url to get NULL for such text.`,
      );
    },
  ),
  urlFunction("try_parse_url", "As parse_url, but NULL for text that is not a URL.", () => false),
];

function urlFunction(name: string, summary: string, onInvalid: (url: Cell) => false): SqlFunction {
  const parameters = ["url", "part", "[key]"];
  return {
    kind: "scalar",
    name,
    parameters,
    summary,
    needs: ["text", "text", "text"],
    bind(given, site) {
      const args = given.map((arg, i) => asText(arg, site, parameters[i]));
      const fixed = typeof args[1].constant === "string" ? URL_PARTS.indexOf(args[1].constant) : undefined;
      return cutting({ type: STRING, args }, (cells) => {
        const url = cells[0];
        const part = fixed ?? URL_PARTS.indexOf(cells[1].decode());
        if (cells.length > 2 && part !== QUERY) return false;
        const bounds = splitUrl(url);
        if (bounds === undefined) return onInvalid(url);
        if (part < 0 || bounds[2 * part] < 0) return false;
        url.cut(bounds[2 * part], bounds[2 * part + 1]);
        return cells.length === 2 || cutValue(url, cells[2]);
      });
    },
  };
}

/** Narrows a query to the value of the first pair with that key. */
function cutValue(query: Cell, key: Cell): boolean {
  const { bytes, end, meter } = query;
  for (let start = query.start, at = start; start < end; start = ++at) {
    const equals = start + key.length;
    const isWanted = equals < end && bytes[equals] === EQUALS && liesAt(bytes, start, key, meter);
    if (isWanted) at = equals;
    while (at < end && bytes[at] !== AMPERSAND) at++;
    if (isWanted) return query.cut(equals + 1, at);
  }
  return false;
}

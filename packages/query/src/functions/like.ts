import { BallparkError, quote } from "@ballpark/core";

/**
 * `%` is any run of characters, `_` any one, and a backslash makes either, or itself, plain. The pieces
 * between `%`s are found one after another, each as early as it can be. One regular expression for the
 * whole pattern would backtrack for an exponential time.
 */
export function likeMatcher(pattern: string): (text: string) => boolean {
  const sources = [""];
  for (const [token] of pattern.matchAll(/\\?./gsu)) {
    if (token === "%") sources.push("");
    else sources[sources.length - 1] += token === "_" ? "." : plainCharacter(token, pattern);
  }
  sources[sources.length - 1] += "$";
  const pieces = sources.map((source, i) => new RegExp(source, i === 0 ? "suy" : "sug"));
  return (text) => {
    let at = 0;
    for (const piece of pieces) {
      piece.lastIndex = at;
      if (!piece.test(text)) return false;
      at = piece.lastIndex;
    }
    return true;
  };
}

function plainCharacter(token: string, pattern: string): string {
  if (token[0] !== "\\") return `\\u{${token.codePointAt(0)?.toString(16)}}`;
  if (/^\\[%_\\]$/.test(token)) return token === "\\\\" ? token : token[1];
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `In the LIKE pattern ${quote(pattern)}, a backslash must come before %, _ or another backslash.`,
  );
}

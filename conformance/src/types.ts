/** A SQL type, as far as translating its values needs. */
export interface Type {
  /** In upper case, without parameters: `DECIMAL`, `ARRAY`, `INTERVAL DAY TO SECOND`. */
  readonly kind: string;
  readonly text: string;
  /** An array's element, a map's key and value, or a struct's fields. */
  readonly parts: readonly (Type & { readonly name: string })[];
}

export function parseType(text: string): Type {
  const [, kind, inner = ""] = /^([^<(]*)(?:<(.*)>)?/s.exec(text) as RegExpExecArray;
  const isStruct = kind.toUpperCase() === "STRUCT";
  const parts = splitAtCommas(inner).map((part) => {
    const [, name = "", type = part] = (isStruct && /^`?(.*?)`?: *(.*)$/s.exec(part)) || [];
    return { name, ...parseType(type) };
  });
  return { kind: kind.toUpperCase(), text, parts };
}

/** Those that are outside all brackets. */
export function splitAtCommas(text: string, opening = "<(", closing = ">)"): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number(opening.includes(character)) - Number(closing.includes(character));
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

/** The KLL functions for a column. A type that none takes goes to those for BIGINT, to be refused. */
export function kllFlavour(type: string): "bigint" | "float" | "double" {
  return type === "float" || type === "double" ? type : "bigint";
}

export function isNonFinite(value: unknown): boolean {
  return value === "NaN" || value === "Infinity" || value === "-Infinity";
}

export function isDigits(value: unknown): value is string {
  return typeof value === "string" && /^-?\d+$/.test(value);
}

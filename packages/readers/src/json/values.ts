// JavaScript values from text that the scanner has passed, with the caller's choice of numbers and objects.

/** A number as it was written. */
export class Numeral {
  constructor(readonly text: string) {}
}

export type JsonValue = null | boolean | string | Numeral | JsonValue[] | JsonObject;

/** A plain object would move keys such as "2024" to the front. */
export type JsonObject = Map<string, JsonValue>;

export function isObject(value: JsonValue): value is JsonObject {
  return value instanceof Map;
}

export interface Builders {
  number(text: string): unknown;
  object(members: [string, unknown][]): unknown;
}

const EXACT: Builders = { number: (text) => new Numeral(text), object: (members) => new Map(members) };

export function exactValue(text: string): JsonValue {
  return buildValue(text, EXACT) as JsonValue;
}

/** A scalar's content, or a container's JSON without spaces. */
export function textOf(value: JsonValue): string {
  return typeof value === "string" ? value : toJsonText(value);
}

function toJsonText(value: JsonValue): string {
  if (value instanceof Numeral) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJsonText).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${toJsonText(item)}`);
  return `{${members.join(",")}}`;
}

export function buildValue(text: string, build: Builders): unknown {
  // In valid JSON, commas and colons say nothing that the order of the tokens does not.
  const tokens = /[^\s,:[\]{}"]+|[[\]{}"]/g;
  const next = (): string => (tokens.exec(text) as RegExpExecArray)[0];

  function string(): string {
    const start = tokens.lastIndex;
    let end = start;
    let escaped = false;
    for (; text[end] !== '"'; end++) {
      if (text[end] !== "\\") continue;
      escaped = true;
      end++;
    }
    tokens.lastIndex = end + 1;
    return escaped ? JSON.parse(text.slice(start - 1, end + 1)) : text.slice(start, end);
  }

  function value(token: string): unknown {
    if (token === '"') return string();
    if (token === "[") {
      const elements: unknown[] = [];
      for (let first = next(); first !== "]"; first = next()) elements.push(value(first));
      return elements;
    }
    if (token === "{") {
      const members: [string, unknown][] = [];
      while (next() !== "}") members.push([string(), value(next())]);
      return build.object(members);
    }
    return token === "null"
      ? null
      : token === "true"
        ? true
        : token === "false"
          ? false
          : build.number(token);
  }

  return value(next());
}

// A template is a log format made ready for matching: fields, each with the literal text that follows it.

import { timeExample } from "../values/time-pattern.js";
import { type Part, type Variable, variable } from "./variables.js";

/** A format as it is written: literal text and variables. */
export type Token = string | Variable;

/** `plus` is IIS's way to write the spaces of a user agent. */
export type Escapes = "backslash" | "percent" | "plus" | "none";

export interface Field extends Variable {
  /** The text between it and the next field, or the end of the line. */
  readonly literal: string;
  /** The first character of that text. The field holds none, unless `passes`, `list` or `loose` says so. */
  readonly stop: string;
  /** How many stops are part of the field, as the space is in `10/Oct/2000:13:55:36 -0700`. */
  readonly passes: number;
  /** It may end at any stop that lets the rest of the line fit, as a user name with spaces does. */
  readonly loose: boolean;
  /** If the line may end here: the text that must still come, such as a closing quote. */
  readonly ending?: string;
  /** The variables that make up the field, if no text stands between them. */
  readonly members?: readonly Variable[];
}

export interface Dialect {
  readonly escapes: Escapes;
  /** The spellings of NULL, beside empty text. */
  readonly nulls: readonly string[];
  /** The format has no names of the user's, so the well-known ones are listed in place of nginx's. */
  readonly listsWellKnown?: boolean;
  /** The fields after this one may be missing, and a space and more text may follow any of them. */
  readonly lastRequired?: string;
  /** The character between all fields, which none can hold. */
  readonly delimiter?: string;
}

/** Plain data. */
export interface Template extends Dialect {
  /** The text before the first field. */
  readonly opening: string;
  readonly fields: readonly Field[];
}

export const ACCESS_LOG: Dialect = { escapes: "backslash", nulls: ["-", '""'] };

export function templateOf(tokens: readonly Token[], dialect: Dialect): Template {
  const pieces: { variables: Variable[]; literal: string }[] = [{ variables: [], literal: "" }];
  for (const token of tokens) {
    const last = pieces[pieces.length - 1];
    if (typeof token === "string") last.literal += token;
    else if (last.literal === "" && last.variables.length > 0) last.variables.push(token);
    else pieces.push({ variables: [token], literal: "" });
  }
  const [{ literal: opening }, ...rest] = pieces;
  const uses = new Map<string, number>();
  let mayEnd = false;
  const fields = rest.map(({ variables, literal }, i): Field => {
    const field = variables.length === 1 ? variables[0] : joined(variables);
    const use = 1 + (uses.get(field.name) ?? 0);
    uses.set(field.name, use);
    mayEnd ||= field.name === dialect.lastRequired;
    const stop = [...literal][0] ?? (mayEnd ? " " : (dialect.delimiter ?? "\n"));
    const isRigid = stop === '"' || dialect.delimiter !== undefined;
    return {
      ...field,
      name: use === 1 ? field.name : `${field.name}_${use}`,
      literal,
      stop,
      passes: exampleOf(field).split(stop).length - 1,
      list: field.list && stop === " " && !isRigid,
      loose: !isRigid && (field.spaced === true || !/\s/.test(stop)),
      ending: i === rest.length - 1 ? literal : mayEnd ? literal.split(" ")[0] : undefined,
    };
  });
  return { ...dialect, opening, fields };
}

function exampleOf({ kind, pattern }: Variable): string {
  if (pattern !== undefined) return timeExample(pattern);
  if (kind === "common time") return "10/Oct/2000:13:55:36 0700";
  return kind === "iso time" ? "2000-10-10T13:55:36" : kind === "request" ? "GET x HTTP" : "";
}

/** A target starts with a slash and a query with a question mark. Other neighbours cannot be told apart. */
function joined(variables: readonly Variable[]): Variable & Pick<Field, "members"> {
  const names = variables.map(({ name }) => name).join(" ");
  const [, host, path, query] =
    /^(?:(\S+) )??(request_uri|uri|document_uri)(?: is_args (args|query_string)| (query_string))?$/.exec(
      names,
    ) ?? [];
  if (path === undefined) return { name: names.replaceAll(" ", "_"), kind: "text", spaced: true };
  const target: Part[] = host === undefined ? [] : ["after host"];
  const members: Variable[] = [{ ...variable("request_uri"), parts: target }];
  if (host !== undefined) members.unshift({ ...variables[0], parts: ["host"] });
  if (path !== "request_uri") members.push({ ...variable(path), parts: [...target, "path"] });
  if (query !== undefined) members.push({ ...variable(query), parts: [...target, "query"] });
  return { name: "request_uri", kind: "text", spaced: true, members };
}

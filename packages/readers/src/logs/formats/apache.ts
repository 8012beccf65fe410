// Apache's `LogFormat`: the string alone, or the whole directive. A field gets the name that nginx gives the same
// thing, and also answers to its directive, as in `%D`.

import { BallparkError, quote, say } from "@ballpark/core";
import { readOption } from "../../option-table.js";
import { timePatternOf } from "../values/time-pattern.js";
import { withoutBackslashes } from "./nginx.js";
import { ACCESS_LOG, type Template, type Token, templateOf } from "./template.js";
import { type Variable, variable } from "./variables.js";

const CONFIGURATION = /^(?:LogFormat|(?:CustomLog|GlobalLog)\s+(?:"[^"]*"|\S+))\s+"((?:[^"\\]|\\.)*)"/is;
const QUOTED_WHOLE = /^"((?:[^"\\]|\\.)*)"(?:\s+\w+)?$/s;
/** The statuses for which a field is logged, and `<` or `>` for the first or last request, change no syntax. */
const DIRECTIVE = /%[!\d,<>]*(?:\{([^}]*)\})?[!\d,<>]*(\^\w\w|[a-z%])/gi;

/** By letter, or by argument and letter. */
const NAMES: Readonly<Record<string, string>> = {
  a: "remote_addr",
  "{c}a": "peer_addr",
  A: "server_addr",
  b: "body_bytes_sent",
  B: "body_bytes_sent",
  D: "request_time_us",
  f: "request_filename",
  h: "remote_host",
  H: "server_protocol",
  I: "bytes_received",
  k: "keepalive_requests",
  l: "remote_ident",
  L: "log_id",
  m: "request_method",
  O: "bytes_sent",
  p: "server_port",
  "{remote}p": "remote_port",
  P: "pid",
  "{tid}P": "tid",
  "{hextid}P": "tid",
  q: "query_string",
  r: "request",
  R: "handler",
  s: "status",
  S: "bytes_transferred",
  T: "request_time",
  "{ms}T": "request_time_ms",
  "{us}T": "request_time_us",
  u: "remote_user",
  U: "uri",
  v: "server_name",
  V: "host",
  X: "connection_status",
  "^FB": "first_byte_time_us",
};

/** For the directives whose argument is a name: headers, cookies, variables and notes. */
const PREFIXES: Readonly<Record<string, string>> = {
  i: "http_",
  o: "sent_http_",
  C: "cookie_",
  "^ti": "trailer_",
  "^to": "sent_trailer_",
  e: "",
  n: "",
  x: "",
  c: "",
};

export function hasApacheDirective(format: string): boolean {
  return format.search(DIRECTIVE) >= 0;
}

export function apacheTemplate(format: string): Template {
  const trimmed = format.trim();
  const text = withoutBackslashes(
    (CONFIGURATION.exec(trimmed) ?? QUOTED_WHOLE.exec(trimmed))?.[1] ?? trimmed,
  );
  const tokens: Token[] = [];
  let at = 0;
  for (const { 0: directive, 1: argument, 2: letter, index } of text.matchAll(DIRECTIVE)) {
    tokens.push(text.slice(at, index));
    at = index + directive.length;
    if (letter === "%") tokens.push("%");
    else if (letter === "t") addTime(tokens, argument?.replace(/^(begin|end)(:|$)/, ""));
    else tokens.push(fieldOf(directive, argument, letter));
  }
  return templateOf([...tokens, text.slice(at)], ACCESS_LOG);
}

function fieldOf(directive: string, argument: string | undefined, letter: string): Variable {
  if (argument !== undefined && letter in PREFIXES) {
    const word = argument.toLowerCase().replace(/\W/g, "_");
    return variable(PREFIXES[letter] + word, { aliases: [directive, argument, word] });
  }
  const name = NAMES[`{${argument}}${letter}`] ?? NAMES[letter];
  if (name === undefined) {
    const problem = say`${readOption("logFormat")} holds ${quote(directive)}, which is not a directive of Apache's.`;
    throw new BallparkError("INVALID_ARGUMENT", problem);
  }
  return variable(name, { aliases: [directive], ...(letter === "q" && { parts: ["query"] }) });
}

/** Directives that stand close together write one time, as in `%{%T}t.%{msec_frac}t %{%z}t`. */
function addTime(tokens: Token[], argument: string | undefined): void {
  if (!argument) {
    tokens.push("[", variable("time_local"), "]");
    return;
  }
  const [earlier, between] = tokens.slice(-2) as [Token, string?];
  const pattern = timePatternOf(argument);
  const start = typeof earlier === "object" && /^[ .,:T]?$/.test(between ?? "") && earlier.pattern;
  if (pattern === undefined) tokens.push({ name: "time_text", kind: "text", spaced: true });
  else if (start && (!/%[sQK]/.test(start + pattern) || /^%[fz]$/.test(pattern)))
    tokens.splice(-2, 2, { name: "time", pattern: start + between + pattern });
  else tokens.push({ name: "time", pattern });
}

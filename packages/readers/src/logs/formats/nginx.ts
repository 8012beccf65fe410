// nginx's `log_format`: the string alone, or the whole directive as it stands in nginx.conf.

import { ACCESS_LOG, type Template, type Token, templateOf } from "./template.js";
import { variable } from "./variables.js";

const DIRECTIVE = /^(?:log_format\s+\S+\s+)?(?:escape=(\w+)\s+)?(.*?)\s*;?$/s;
const QUOTED = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|(\S+)/gs;
const VARIABLE = /\$(?:\{([^}]+)\}|(\w+))/;

export function hasNginxVariable(format: string): boolean {
  return VARIABLE.test(format);
}

export function nginxTemplate(format: string): Template {
  const [, escaping, strings] = DIRECTIVE.exec(format.trim()) as RegExpExecArray;
  const isDirective = /^\s*(log_format\s|escape=)/.test(format) || areQuotedStrings(strings);
  const text = isDirective
    ? Array.from(strings.matchAll(QUOTED), (match) => match.slice(1).join("")).join("")
    : format.replace(/^[\r\n]+|[\r\n]+$/g, "");
  const escapes = escaping === "none" ? "none" : "backslash";
  return templateOf(nginxTokens(withoutBackslashes(text)), { ...ACCESS_LOG, escapes });
}

export function nginxTokens(format: string): Token[] {
  return format
    .split(VARIABLE)
    .flatMap((piece, i): Token[] => (piece ? [i % 3 === 0 ? piece : variable(piece)] : []));
}

/** As both servers read their configuration. */
export function withoutBackslashes(format: string): string {
  return format.replace(/\\(["'\\t])/g, (_, character) => (character === "t" ? "\t" : character));
}

/** `'$a - ' '$b'` is two strings of a directive, but in `'$a' '$b'` the quotes are part of the log. */
function areQuotedStrings(text: string): boolean {
  return /^('[^']*'\s*)+$/.test(text) && !/^'\$\w+'( '\$\w+')+$/.test(text);
}

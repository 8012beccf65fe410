// The format that the user gave: a name, or the string from a server's configuration.

import { BallparkError, quote, say } from "@ballpark/core";
import { readOption } from "../../option-table.js";
import { apacheTemplate, hasApacheDirective } from "./apache.js";
import { NAMED_FORMATS } from "./built-in.js";
import { hasNginxVariable, nginxTemplate } from "./nginx.js";
import type { Template } from "./template.js";

export const LOGFMT = "logfmt";

/** `lines` are the sample's. */
export function givenTemplate(format: string, lines: readonly string[]): Template {
  const name = format.trim().toLowerCase();
  if (Object.hasOwn(NAMED_FORMATS, name)) return NAMED_FORMATS[name](lines);
  const isNginx = hasNginxVariable(format) && !/^(logformat|customlog)\s/.test(name);
  const template = isNginx
    ? nginxTemplate(format)
    : hasApacheDirective(format)
      ? apacheTemplate(format)
      : undefined;
  if (template?.fields.length) return template;
  const names = [...Object.keys(NAMED_FORMATS), LOGFMT].join(", ");
  throw new BallparkError(
    "INVALID_ARGUMENT",
    say`${readOption("logFormat")} must be a format of nginx, with $variables, a format of Apache, with %directives, or one of ${names}; found ${quote(format)}. In a shell, put it in single quotes.`,
  );
}

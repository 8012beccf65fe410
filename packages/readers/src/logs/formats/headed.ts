// Logs that name their fields in a header: the W3C's extended format, which IIS and CloudFront write, and Zeek's.
// The header may come again with other fields.

import { type Dialect, type Template, templateOf } from "./template.js";
import { type Variable, variable } from "./variables.js";

/** What holds for the whole file. Plain data. */
export interface HeadedDialect extends Dialect {
  readonly delimiter: string;
}

export const FIELDS_LINE = /^#(?:Fields:|fields(?=\W))[^\r\n]*/;

/** Those that IIS can be told to log, and so the ones that a later header is likely to bring. */
export const STANDARD_HEADER = [
  "#Fields: date time s-sitename s-computername s-ip cs-method cs-uri-stem cs-uri-query s-port cs-username c-ip",
  "cs-version cs(User-Agent) cs(Cookie) cs(Referer) cs-host sc-status sc-substatus sc-win32-status sc-bytes",
  "cs-bytes time-taken",
].join(" ");

export function headedDialect(lines: readonly string[]): HeadedDialect {
  const directive = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`#${name}`))?.slice(name.length + 2);
  if (directive("fields") !== undefined) {
    const separator = directive("separator")?.replace(/\\x(\w\w)/g, (_, hex) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    const nulls = [directive("unset_field") ?? "-", directive("empty_field") ?? "(empty)"];
    return { delimiter: separator || "\t", escapes: "backslash", nulls };
  }
  // CloudFront's header has spaces where its entries have tabs.
  const hasTabs = lines.some((line) => !line.startsWith("#") && line.includes("\t"));
  return { delimiter: hasTabs ? "\t" : " ", escapes: hasTabs ? "percent" : "plus", nulls: ["-"] };
}

export function headedTemplate(header: string, dialect: HeadedDialect): Template {
  const isZeek = header.startsWith("#fields");
  const names = header
    .split(isZeek ? dialect.delimiter : /^#Fields:\s*|\s+/)
    .slice(1)
    .filter(Boolean);
  const fieldOf = (name: string): Variable => {
    if (isZeek)
      return name === "ts"
        ? { name, pattern: "%s%." }
        : { name, kind: ZEEK_TEXT.test(name) ? "text" : undefined };
    return name === "time" && names.includes("date")
      ? { name, kind: "iso time", dateField: "date" }
      : variable(name);
  };
  const tokens = names.flatMap((name, i) => (i === 0 ? [fieldOf(name)] : [dialect.delimiter, fieldOf(name)]));
  return templateOf(tokens, dialect);
}

const ZEEK_TEXT = /^(uid|uri|host|query|username|user_agent|referrer)$/;

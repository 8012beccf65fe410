// An option such as `column` or `groupBy` holds a column's name or a SQL expression, and only the table can
// tell which: `price - tax` may be either. A column with that very name comes first.

import { BallparkError, type Field, type Limits, type SqlType, wrongType } from "@ballpark/core";
import { findName } from "../analysis/names.js";
import type { Scope } from "../analysis/scope.js";
import { column, descend } from "../plan/expressions.js";
import type { Expression, NamedExpression } from "../plan/plan.js";
import { parseExpression, parseItem, parseName } from "../sql/parse.js";

/** Texts, or one text with commas between them. */
export type Terms = string | readonly string[];

/** SQL may leave AS out, but then `user agent` would be the column `user`. */
const ALIAS = /\sAS\s+(\w+|`(?:[^`]|``)*`)\s*$/i;
/** Text that is hardly a name, so that a mistake in it is reported as one in SQL. */
const SURELY_SQL = /\w\(|\s[-+*/%]\s|\|\||^\s*CASE\s+WHEN\s/i;

/** What the text means in a table. A name that the table lacks is left for the query to refuse. */
export function termIn(scope: Scope, text: string, limits: Limits): NamedExpression {
  const [name, sql] = [attempt(() => asName(text)), attempt(() => asSql(text, limits))];
  if (name && exists(scope, name.expression)) return name;
  if (sql === undefined) return name && !/\w\(/.test(text) ? name : asSql(text, limits);
  const columns = [...descend(sql.expression)].filter(({ kind }) => kind === "column");
  const isSql =
    sql.alias !== undefined || SURELY_SQL.test(text) || columns.every((one) => exists(scope, one));
  // A lone number is more likely a column's position, which is no name, than a constant to sketch.
  return name && !(isSql && columns.length > 0) ? name : sql;
}

/** Everything that the text may mean, so that a reader knows which names to expect. */
export function readingsOf(text: string, limits: Limits): NamedExpression[] {
  return [attempt(() => asName(text)), attempt(() => asSql(text, limits))].flatMap((term) => term ?? []);
}

/** A comma inside brackets or quotes parts nothing, unless what stands before it is a name. */
export function splitTerms(terms: Terms, isName: (text: string) => boolean): readonly string[] {
  if (Array.isArray(terms)) return terms;
  if (typeof terms !== "string") throw wrongType("groupBy", "an array of names", terms);
  const pieces = terms.match(/(?:[^,`]|`[^`]*`?)+|,/g) ?? [];
  const texts: string[] = [];
  for (let i = 0; i < pieces.length; ) {
    let text = pieces[i++];
    if (!isName(text.trim())) while (i < pieces.length && isUnclosed(text)) text += pieces[i++];
    if (text !== "," && text.trim() !== "") texts.push(text.trim());
  }
  return texts;
}

export function termsIn(scope: Scope, terms: Terms, limits: Limits): NamedExpression[] {
  const isName = (text: string): boolean => {
    const name = attempt(() => asName(text));
    return name !== undefined && exists(scope, name.expression);
  };
  return splitTerms(terms, isName).map((text) => termIn(scope, text, limits));
}

/** Whether SQL takes the word for a name without backquotes, as it does not `null` or `user agent`. */
export function isPlainName(word: string): boolean {
  return /^[A-Za-z_]\w*$/.test(word) && attempt(() => parseExpression(word))?.kind === "column";
}

function isUnclosed(text: string): boolean {
  const bare = text.replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`/gs, "");
  return /['"]/.test(bare) || bare.split(/[([]/).length > bare.split(/[)\]]/).length;
}

function asName(text: string): NamedExpression {
  if (typeof text !== "string") throw wrongType("A column", "a name or SQL text", text);
  // A nested key is called by its whole path.
  return { expression: column(...parseName(text)), alias: /^[^`]*\.[^`]*$/.test(text) ? text : undefined };
}

function asSql(text: string, limits: Limits): NamedExpression {
  const item = parseItem(text, limits);
  if (!("star" in item) && (item.alias === undefined || ALIAS.test(text))) return item;
  throw new BallparkError(
    "PARSE_SYNTAX_ERROR",
    `Expected one expression, perhaps with AS and a name: ${text}`,
  );
}

function attempt<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof BallparkError && error.code === "PARSE_SYNTAX_ERROR") return undefined;
    throw error;
  }
}

/** The scope finds a name by its start, and takes the rest for fields without looking. */
function exists(scope: Scope, name: Expression): boolean {
  const typeOf = (part: Expression | undefined): SqlType | undefined => {
    if (part?.kind === "slot") return scope.fields[part.index].type;
    const inside = part?.kind === "field" ? typeOf(part.operand) : undefined;
    if (part?.kind !== "field" || inside === undefined) return undefined;
    if (inside.kind === "map") return /^\w+$/.test(part.name) ? inside.value : undefined;
    const record = inside.kind === "array" ? inside.element : inside;
    const fields: readonly Field[] = record.kind === "struct" ? record.fields : [];
    const names = fields.map((field) => field.name);
    return fields[findName(names, part.name)]?.type;
  };
  return name.kind === "column" && typeOf(scope.find(name.path)) !== undefined;
}

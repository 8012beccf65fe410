import { advise, BallparkError, type Message, NULL, option, quote, say } from "@ballpark/core";
import { FORMATS, nameKey, readOption, type SourceField } from "@ballpark/readers";
import { fieldsOf, mapChildren, slot } from "../plan/expressions.js";
import type { Expression, NamedExpression, Star } from "../plan/plan.js";
import { findName, listNames, suggest } from "./names.js";

export interface Schema {
  readonly fields: readonly SourceField[];
  /** The name that may stand before a column's. */
  readonly qualifier?: string;
  /** The fields come from a sample, and later records may have more. */
  readonly open?: boolean;
  /** As `Source.readAs`. */
  readonly readAs?: string;
  /** The input holds nothing, not even names, so any column that is asked for has no values. */
  readonly blank?: boolean;
}

const LONGEST_ADVISED_NAME = 200;

/** The columns that a SELECT can see. It turns their names into slots. */
export class Scope {
  /** The schema's fields, then any that were taken on trust. */
  readonly fields: SourceField[];
  readonly notices: Message[] = [];
  readonly #schema: Schema;
  readonly #expected: ReadonlySet<string>;

  /** `expected` are the names that an outer query uses, for which `*` includes unlisted fields too. */
  constructor(schema: Schema, expected: readonly string[] = []) {
    this.#expected = new Set(expected.map(nameKey));
    this.#schema = schema;
    this.fields = [...schema.fields];
  }

  resolve(expression: Expression): Expression {
    if (expression.kind === "column") return this.find(expression.path) ?? this.#missing(expression.path);
    const isDeclared = expression.kind === "cast" && expression.declared && this.#schema.open;
    if (isDeclared && expression.operand.kind === "column" && !this.find(expression.operand.path)) {
      const name = expression.operand.path.join(".");
      this.notices.push(`No ${quote(name)} is among the first records, so it was looked for in all of them.`);
      this.fields.push({ name, type: expression.type, inferred: true });
    }
    return mapChildren(expression, (child) => this.resolve(child));
  }

  /** A dot may be inside a column's name as well as between a struct and its field. */
  find(path: readonly string[]): Expression | undefined {
    if (path.length === 0) {
      this.#noteSample();
      const listed = this.fields.filter((field) => !field.unlisted);
      return listed.length === 1 ? slot(this.fields.indexOf(listed[0])) : undefined;
    }
    const names = this.fields.map((field) => field.name);
    const readings = [path, path.flatMap((part) => part.split("."))];
    if (this.#isQualifier(path[0])) readings.unshift(path.slice(1));
    for (const parts of readings) {
      for (let used = 1; used <= parts.length; used++) {
        const index = findName(names, parts.slice(0, used).join("."));
        if (index >= 0) return fieldsOf(slot(index), parts.slice(used));
      }
    }
    return undefined;
  }

  expand({ star }: Star): Required<NamedExpression>[] {
    if (star.length === 0 || (star.length === 1 && this.#isQualifier(star[0]))) {
      this.#noteSample();
      return this.#schema.fields.flatMap(({ name, unlisted }, index) =>
        unlisted && !this.#expected.has(nameKey(name)) ? [] : [{ expression: slot(index), alias: name }],
      );
    }
    const struct = this.find(star) ?? this.#missing(star);
    const type = struct.kind === "slot" ? this.fields[struct.index].type : undefined;
    if (type?.kind !== "struct") {
      throw new BallparkError("FIELD_NOT_FOUND", `${star.join(".")}.* needs a table or a struct column.`);
    }
    return type.fields.map(({ name }) => ({ expression: fieldsOf(struct, [name]), alias: name }));
  }

  #noteSample(): void {
    if (this.#schema.open)
      this.notices.push("The columns are those of the first records. Name a later key to read it.");
  }

  #isQualifier(name: string): boolean {
    const { qualifier } = this.#schema;
    return qualifier !== undefined && nameKey(name) === nameKey(qualifier);
  }

  #missing(path: readonly string[]): Expression {
    if (this.#schema.blank) return this.#blank(path);
    const names = this.fields.map((field) => field.name);
    if (path.length === 0) {
      throw new BallparkError(
        "UNRESOLVED_COLUMN",
        advise(`No column was named. ${listNames(names, "columns")}`, say`name one with ${option("column")}`),
      );
    }
    const name = (path.length > 1 && this.#isQualifier(path[0]) ? path.slice(1) : path).join(".");
    const { open, readAs } = this.#schema;
    const input = readAs === undefined ? "" : ` in the input, which was read as ${readAs}`;
    const late = say`if it first appears far into the input, name its type, as in ${readOption("columnTypes", { [name]: "STRING" })}`;
    throw new BallparkError(
      "UNRESOLVED_COLUMN",
      advise(
        `There is no column ${quote(name)}${input}. ${suggest(name, names, "columns")}`,
        ...(open && name.length <= LONGEST_ADVISED_NAME ? [late] : []),
        ...(mayLackLogFormat(readAs, names)
          ? [say`name a log's fields with ${readOption("logFormat")}`]
          : []),
      ),
    );
  }

  #blank(path: readonly string[]): Expression {
    return slot(this.fields.push({ name: path.join("."), type: NULL, inferred: false }) - 1);
  }
}

/** A log whose further fields are only numbered, or text in which no columns were found. */
function mayLackLogFormat(readAs: string | undefined, names: readonly string[]): boolean {
  if (readAs === FORMATS.log.title) return names.includes("extra1");
  return (
    readAs === FORMATS.csv.title && names.length > 0 && names.every((name) => /^_c\d+$|\d:\d\d/.test(name))
  );
}

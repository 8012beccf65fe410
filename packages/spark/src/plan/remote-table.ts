// Relations that Spark computes, each as a way to write its SQL.

import {
  type ArrayType,
  arrayType,
  BOOLEAN,
  type Datum,
  type Field,
  type Limits,
  type SqlType,
  type StructType,
  structType,
} from "@ballpark/core";
import type { Expression } from "@ballpark/query";
import {
  Compiler,
  derivedField,
  type Grouping,
  type Output,
  type Request,
  Requests,
  requestColumn,
  type Schema,
  type SortKey,
  typingOf,
} from "@ballpark/query/planning";
import type { SourceField } from "@ballpark/readers";
import { aggregateSql } from "../sql/aggregates.js";
import { readSql, sortKeysSql } from "../sql/cells.js";
import { expressionSql } from "../sql/expressions.js";
import type { Finish } from "../sql/remote-aggregate.js";
import { castSql, columnSql, literalSql, selectSql } from "../sql/text.js";

export interface RemoteTable extends Schema {
  /** A query for just these columns. A column of text files is read as the type that is asked for. */
  select(requests: readonly Request[]): string;
  /** By column, for those that hold a state which is still to be finished here. */
  readonly finishes?: readonly (Finish | undefined)[];
  /** Its rows come from groups, so `maxGroups` bounds how many may be fetched. */
  readonly isGrouped?: boolean;
}

const MAX_LIMIT = 2 ** 31 - 1;

export function values(fields: readonly Field[], rows: readonly (readonly Datum[])[]): RemoteTable {
  const tuples = rows.map(
    (row) => `(${row.map((value, i) => literalSql(fields[i].type, value)).join(", ")})`,
  );
  const from = fields.length > 0 ? ` FROM VALUES ${tuples.join(", ")}` : "";
  return {
    fields: fields.map((field) => ({ ...field, inferred: false })),
    select: (requests) => selectSql(requests.map(({ column }) => `col${column + 1}`)) + from,
  };
}

export function union(inputs: readonly RemoteTable[], types: readonly SqlType[]): RemoteTable {
  const fields = inputs[0].fields.map(({ name }, i) =>
    passedOn(
      name,
      types[i],
      inputs.map((input) => input.fields[i]),
    ),
  );
  return {
    fields,
    isGrouped: inputs.every((input) => input.isGrouped),
    select(requests) {
      const columns = selectSql(
        requests.map((request, i) =>
          rereadSql(castSql(columnSql(i), types[request.column]), fields[request.column], request),
        ),
      );
      const part = (input: RemoteTable): string =>
        `${columns} FROM (${input.select(requests.map(({ column }) => requestColumn(input.fields[column], column)))})`;
      return inputs.map(part).join(" UNION ALL ");
    },
  };
}

/** Text that spells numbers or times keeps that meaning as a group's key, and through a union. */
function passedOn(name: string, type: SqlType, origins: readonly (SourceField | undefined)[]): SourceField {
  const field = derivedField(name, type, origins);
  return type.kind === "string" ? { ...field, type } : { name, type, inferred: false };
}

function rereadSql(column: string, field: SourceField, request: Request): string {
  return field.inferred ? readSql(column, field.type, field, request) : column;
}

/** The rows that pass `filter`, as `outputs`. */
export function projected(
  input: RemoteTable,
  outputs: readonly Output[],
  filter: Expression | undefined,
  limits: Limits,
): RemoteTable {
  return {
    fields: outputs.map(({ expression, alias: name }) => {
      if (expression.kind === "slot") return { ...input.fields[expression.index], name };
      const requests = new Requests(input.fields);
      const bound = requests.bind(expression);
      return { name, type: compilerOf(requests, limits).expression(bound).type, inferred: false };
    }),
    isGrouped: input.isGrouped,
    select(wanted) {
      const requests = new Requests(input.fields);
      const columns = wanted.map((request) => {
        const { expression } = outputs[request.column];
        return expression.kind === "slot"
          ? requests.add({ ...request, column: expression.index })
          : requests.bind(expression);
      });
      return rowsSql(input, requests, columns, requests.bind(filter), limits);
    },
  };
}

/** A row for each group: its keys, then its aggregates. Undefined if Spark lacks one of them. */
export function aggregated(input: RemoteTable, grouping: Grouping, limits: Limits): RemoteTable | undefined {
  const requests = new Requests(input.fields);
  const where = requests.bind(grouping.where);
  const keys = grouping.keys.map((key) => requests.bind(key, "item"));
  const calls = grouping.aggregates.map((call) => requests.bind(call));
  const compiler = compilerOf(requests, limits);
  const aggregates = calls.flatMap(
    (call, i) => aggregateSql(call, columnSql(keys.length + i), compiler) ?? [],
  );
  if (aggregates.length < calls.length) return undefined;
  const keyColumns = keys.map((key, i) => ({ sql: columnSql(i), type: compiler.expression(key).type }));
  const columns = [...keyColumns, ...aggregates];
  const rows = rowsSql(input, requests, [...keys, ...calls.map(({ args }) => args[0])], where, limits);
  const groupBy = keys.length > 0 ? ` GROUP BY ${keys.map((_, i) => i + 1).join(", ")}` : "";
  // The count makes it an aggregation, whatever else is listed.
  const groups = `${selectSql([...columns.map(({ sql }) => sql), "count(1)"])} FROM (${rows})${groupBy}`;
  const fields = columns.map(({ type }, i) => {
    const origin = i < keys.length ? requests.fieldOf(grouping.keys[i]) : undefined;
    return passedOn(origin?.name ?? "", type, [origin]);
  });
  return {
    fields,
    finishes: [...keys.map(() => undefined), ...aggregates.map(({ finish }) => finish)],
    isGrouped: true,
    select: (wanted) =>
      `${selectSql(wanted.map((request) => rereadSql(columnSql(request.column), fields[request.column], request)))} FROM (${groups})`,
  };
}

/** `inline`: a row for each struct in the array at `at`, and in its place a column for each field. */
export function spread(input: RemoteTable, at: number): RemoteTable {
  const { fields } = (input.fields[at].type as ArrayType).element as StructType;
  // The fields' own names may repeat.
  const numbered = arrayType(structType(fields.map(({ type }, i) => ({ name: columnSql(i), type }))));
  return {
    fields: input.fields.toSpliced(at, 1, ...fields.map((field) => ({ ...field, inferred: false }))),
    select(wanted) {
      const requests = [requestColumn(input.fields[at], at)];
      const columns = wanted.map((request) => {
        const { column } = request;
        if (column >= at && column < at + fields.length) return `element.${columnSql(column - at)}`;
        return columnSql(
          requests.push({ ...request, column: column < at ? column : column - fields.length + 1 }) - 1,
        );
      });
      const exploded = `SELECT *, explode(${castSql(columnSql(0), numbered)}) AS element FROM (${input.select(requests)})`;
      return `${selectSql(columns)} FROM (${exploded})`;
    },
  };
}

export function ordered(input: RemoteTable, keys: readonly SortKey[], limit = Infinity): RemoteTable {
  if (keys.length === 0 && limit > MAX_LIMIT) return input;
  return {
    ...input,
    select(wanted) {
      const sorted = keys.map(({ column }) => requestColumn(input.fields[column], column));
      const rows = input.select([...wanted, ...sorted]);
      const order = keys.flatMap(({ column, descending, nullsFirst }, i) =>
        sortKeysSql(columnSql(wanted.length + i), sorted[i].type, input.fields[column]).map(
          (key) => `${key} ${descending ? "DESC" : "ASC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`,
        ),
      );
      const clauses = [
        `${selectSql(wanted.map((_, i) => columnSql(i)))} FROM (${rows})`,
        ...(order.length > 0 ? [`ORDER BY ${order.join(", ")}`] : []),
        ...(limit <= MAX_LIMIT ? [`LIMIT ${limit}`] : []),
      ];
      return `SELECT * FROM (${clauses.join(" ")})`;
    },
  };
}

function rowsSql(
  input: RemoteTable,
  requests: Requests,
  columns: readonly Expression[],
  filter: Expression | undefined,
  limits: Limits,
): string {
  const compiler = compilerOf(requests, limits);
  const where = filter ? ` WHERE ${castSql(expressionSql(filter, compiler), BOOLEAN)}` : "";
  const list = selectSql(columns.map((column) => expressionSql(column, compiler)));
  return `${list} FROM (${input.select(requests.list)})${where}`;
}

function compilerOf(requests: Requests, limits: Limits): Compiler {
  return new Compiler(typingOf(requests.list), limits);
}

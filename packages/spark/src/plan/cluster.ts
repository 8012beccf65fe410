import { randomUUID } from "node:crypto";
import { type Field, type Limits, limitExceeded } from "@ballpark/core";
import { type Relation, slot } from "@ballpark/query";
import { batchesOf } from "@ballpark/query/planning";
import type { Batch, ColumnRequest } from "@ballpark/readers";
import type { Files } from "../connect/protocol.js";
import { fieldsOf, type Row, rowsOf } from "../connect/rows.js";
import type { Session, Watcher } from "../connect/session.js";
import { castSql, columnSql, selectSql } from "../sql/text.js";
import type { RemoteTable } from "./remote-table.js";

/** The cluster, as one run sees it. */
export class Cluster {
  readonly limits: Limits;
  readonly #session: Session;
  readonly #watcher: Watcher;
  readonly #views = new Map<string, Files>();

  constructor(session: Session, limits: Limits, watcher: Watcher) {
    this.limits = limits;
    this.#session = session;
    this.#watcher = watcher;
  }

  /** The columns of a query, or of files. */
  async describe(subject: string | Files): Promise<Field[]> {
    return fieldsOf(
      await this.#session.describe(
        typeof subject === "string" ? { sql: subject } : subject,
        this.#watcher.signal,
      ),
    );
  }

  /** A name by which this run's queries can read the files. Spark shares it with the session's other runs. */
  view(files: Files): string {
    const name = `ballpark_${randomUUID().replaceAll("-", "")}`;
    this.#views.set(name, files);
    return name;
  }

  rows(sql: string): AsyncIterable<Row[]> {
    return rowsOf(this.#session.execute({ sql, views: this.#views }, this.#watcher));
  }

  /** The table as a part of a local plan. Only the columns that the plan reads are fetched. */
  fetched(table: RemoteTable): Relation {
    // A table's own names may repeat.
    const fields = table.fields.map((field, i) => ({
      ...field,
      name: String(i),
      type: table.finishes?.[i]?.type ?? field.type,
    }));
    const input: Relation = {
      kind: "select",
      items: table.fields.map(({ name }, i) => ({ expression: slot(i), alias: name })),
      from: { kind: "input", open: async () => ({ fields, scan: (columns) => this.#scan(table, columns) }) },
    };
    return table.qualifier === undefined ? input : { kind: "alias", input, name: table.qualifier };
  }

  async *#scan(table: RemoteTable, columns: readonly ColumnRequest[]): AsyncGenerator<Batch> {
    const requests = columns.map((request) => {
      const column = Number(request.path[0]);
      return {
        ...request,
        column,
        type: table.finishes?.[column] ? table.fields[column].type : request.type,
      };
    });
    const finishes = requests.map(({ column }) => table.finishes?.[column]);
    const finished = (row: Row): Row => finishes.map((finish, i) => (finish ? finish.apply(row[i]) : row[i]));
    const list = selectSql(requests.map(({ type }, i) => castSql(columnSql(i), type)));
    let count = 0;
    for await (const rows of this.rows(`${list} FROM (${table.select(requests)})`)) {
      count += rows.length;
      if (table.isGrouped && count > this.limits.maxGroups)
        throw limitExceeded(this.limits, "maxGroups", "The number of groups");
      yield* batchesOf(
        rows.map(finished),
        columns.map(({ type }) => type),
        [...columns.keys()],
      );
    }
  }
}

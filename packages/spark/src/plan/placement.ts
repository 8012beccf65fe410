// Parts a plan between Spark and this process.
//
// Spark runs every step from the tables upwards, until one needs a function that reads a sketch. That step
// and those above it run here, on the states that come back. The result is a local plan whose tables are
// queries to Spark.

import { BallparkError, type Field, type Message } from "@ballpark/core";
import { call, column, describePlan, localEngine, type Relation, type Select, slot } from "@ballpark/query";
import { findName, type ResolvedSelect, resolveSelect, Scope } from "@ballpark/query/planning";
import { runsOnSpark } from "../sql/expressions.js";
import type { Cluster } from "./cluster.js";
import { aggregated, ordered, projected, type RemoteTable, spread, union, values } from "./remote-table.js";
import { openTable } from "./sources.js";

interface Placed {
  readonly plan: Relation;
  /** Present while Spark runs all of it. */
  readonly table?: RemoteTable;
}

export class Placement {
  /** Guesses made in the steps that Spark runs. */
  readonly notices: Message[] = [];
  readonly #cluster: Cluster;

  constructor(cluster: Cluster) {
    this.#cluster = cluster;
  }

  async place(relation: Relation): Promise<Placed> {
    switch (relation.kind) {
      case "table":
      case "path":
        return this.#remote(await openTable(this.#cluster, relation));
      case "input":
        throw new BallparkError(
          "UNSUPPORTED_FEATURE",
          "Spark cannot read standard input or data held here. Name a table or a path that the cluster sees, or run locally.",
        );
      case "values": {
        const { fields, rows } = await localEngine().run(relation, { limits: this.#cluster.limits });
        return this.#remote(values(fields, rows));
      }
      case "alias": {
        const { plan: input, table } = await this.place(relation.input);
        const plan = { ...relation, input };
        if (table === undefined) return { plan };
        await this.#check(plan);
        const fields = table.fields.map((field, i) => ({
          ...field,
          name: relation.columns?.[i] ?? field.name,
        }));
        return this.#remote({ ...table, fields, qualifier: relation.name });
      }
      case "union": {
        const inputs: Placed[] = [];
        for (const input of relation.inputs) inputs.push(await this.place(input));
        const plan = { ...relation, inputs: inputs.map((input) => input.plan) };
        const tables = inputs.flatMap(({ table }) => table ?? []);
        if (tables.length < inputs.length) return { plan };
        return this.#remote(
          union(
            tables,
            (await this.#check(plan)).map(({ type }) => type),
          ),
        );
      }
      case "select": {
        const from = relation.from ? await this.place(relation.from) : this.#remote(values([], [[]]));
        if (from.table === undefined) return { plan: { ...relation, from: from.plan } };
        const select: Select = relation.tailor
          ? { kind: "select", from: relation.from, ...relation.tailor(from.table, this.notices) }
          : relation;
        // Only the table itself can tell, for a column that it lacks, how it was read.
        if (from.table.readAs) resolveSelect(select, new Scope(from.table));
        await this.#check({ ...select, from: select.from && from.plan });
        return this.#select(select, from.table);
      }
    }
  }

  #select(select: Select, from: RemoteTable): Placed {
    const { limits } = this.#cluster;
    const scope = new Scope(from);
    const resolved = resolveSelect(select, scope);
    this.notices.push(...scope.notices);
    const { grouping, outputs, filter, hidden, inline, order } = resolved;
    const isPlain =
      !grouping || [grouping.where, ...grouping.keys, ...grouping.aggregates].every(runsOnSpark);
    const rows = grouping ? isPlain && aggregated(from, grouping, limits) : from;
    const staysRemote = [filter, ...outputs.map((output) => output.expression)].every(runsOnSpark);
    if (rows && staysRemote && !rows.finishes?.some(Boolean)) {
      const listed = projected(rows, outputs, filter, limits);
      const all = inline === undefined ? listed : spread(listed, inline);
      const fields = all.fields.slice(0, all.fields.length - hidden);
      const keys = (select.orderBy ?? []).map((key, i) => ({ ...key, column: sortColumn(order[i], fields) }));
      return this.#remote({ ...ordered(all, keys, select.limit), fields });
    }
    if (rows && grouping)
      return { plan: { ...afterGrouping(select, resolved), from: this.#cluster.fetched(rows) } };
    const where = grouping?.where ?? (grouping ? undefined : filter);
    if (!runsOnSpark(where)) return { plan: { ...select, from: this.#cluster.fetched(from) } };
    const all = from.fields.map(({ name }, i) => ({ expression: slot(i), alias: name }));
    const kept = { ...projected(from, all, where, limits), qualifier: from.qualifier };
    return { plan: { ...select, where: undefined, from: select.from && this.#cluster.fetched(kept) } };
  }

  /** Names, types and arguments are judged here, so a mistake has the same error as in a local run. */
  #check(plan: Relation): ReturnType<typeof describePlan> {
    return describePlan(plan, {}, { limits: this.#cluster.limits });
  }

  #remote(table: RemoteTable): Placed {
    return { plan: this.#cluster.fetched(table), table };
  }
}

function sortColumn(by: ResolvedSelect["order"][number], listed: readonly Field[]): number {
  if (typeof by === "object") return listed.length + by.hidden;
  return typeof by === "number"
    ? by - 1
    : findName(
        listed.map(({ name }) => name),
        by,
      );
}

/** The rest of a SELECT, on rows that are its groups. */
function afterGrouping(
  { orderBy, limit }: Select,
  { outputs, filter, hidden, inline, order }: ResolvedSelect,
): Select {
  const width = outputs.length - hidden;
  const references = order.map((by) =>
    typeof by === "object" ? outputs[width + by.hidden].expression : typeof by === "string" ? column(by) : by,
  );
  return {
    kind: "select",
    items: outputs
      .slice(0, width)
      .map((output, i) =>
        i === inline ? { ...output, expression: call("inline", [output.expression]) } : output,
      ),
    where: filter,
    orderBy: orderBy?.map((key, i) => ({ ...key, by: references[i] })),
    limit,
  };
}

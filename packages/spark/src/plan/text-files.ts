// CSV and JSON on the cluster. Spark hands over text, and Ballpark's own inference on a sample says what
// it is. So a column has the type that it has in a local run, and the two runs' sketches merge.

import { encodeUtf8, type Field, isQuantitative, STRING } from "@ballpark/core";
import { openBytes, type SourceField } from "@ballpark/readers";
import type { Row } from "../connect/rows.js";
import { readSql } from "../sql/cells.js";
import { nameSql, selectSql } from "../sql/text.js";
import type { Cluster } from "./cluster.js";
import type { RemoteTable } from "./remote-table.js";

const SAMPLE_ROWS = 10_000;

/** In JSON a string stays one, unless a function needs a quantity. */
export async function textTable(
  cluster: Cluster,
  view: string,
  stored: readonly Field[],
  isCsv: boolean,
): Promise<RemoteTable> {
  const texts = stored.filter(({ type }) => type.kind === "string");
  const guesses = texts.length > 0 ? await inferFields(cluster, view, texts) : [];
  const fields = stored.map((field): SourceField => {
    const guess = guesses[texts.indexOf(field)];
    return guess ? fieldOf(field.name, guess, isCsv) : { ...field, inferred: true };
  });
  return {
    fields,
    select(requests) {
      const columns = requests.map((request) => {
        const field = fields[request.column];
        return readSql(nameSql(field.name), stored[request.column].type, field, request);
      });
      return `${selectSql(columns)} FROM ${view}`;
    },
  };
}

function fieldOf(name: string, guess: SourceField, isCsv: boolean): SourceField {
  const { type, quantityType = type, undecided, spells, spelling, example } = guess;
  const common = { name, quantityType, example, inferred: true };
  // Spark cannot change a column's type in mid-scan, so its first value does not get to decide it.
  if (undecided) return { ...common, type: STRING, undecided };
  if (isCsv) return { ...common, type, spells, spelling };
  return { ...common, type: STRING, spells: isQuantitative(type) ? "quantities" : spells, spelling };
}

async function inferFields(
  cluster: Cluster,
  view: string,
  texts: readonly Field[],
): Promise<readonly SourceField[]> {
  const cell = (value: Row[number]): string =>
    value === null ? "" : `"${String(value).replaceAll('"', '""')}"`;
  const lines = [texts.map((_, i) => `c${i}`).join(",")];
  const sample = `${selectSql(texts.map(({ name }) => nameSql(name)))} FROM ${view} LIMIT ${SAMPLE_ROWS}`;
  for await (const rows of cluster.rows(sample)) for (const row of rows) lines.push(row.map(cell).join(","));
  const settings = {
    format: "csv",
    delimiter: ",",
    header: true,
    skipLines: 0,
    decimal: ".",
    limits: cluster.limits,
  } as const;
  return (await openBytes(encodeUtf8(`${lines.join("\n")}\n`), "Spark's sample", settings)).fields;
}

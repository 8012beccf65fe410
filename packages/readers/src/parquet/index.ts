// Parquet, a row group at a time, reading only the column chunks that are asked for.

import { BATCH_ROWS, columnPlace, nodesOn } from "../columnar/batches.js";
import { loadCodec } from "../columnar/codecs.js";
import { Allowance, check, decoding, decodingAsync, isSize, readRange } from "../columnar/damage.js";
import { converter } from "../columnar/meanings.js";
import { SHORT } from "../columnar/stored.js";
import type { BinaryFormat, RandomAccess } from "../format.js";
import type { ColumnRequest } from "../source.js";
import { Assembler, Cursor, type Feed } from "./feeds.js";
import { type RowGroup, readFooter } from "./footer.js";
import { PageReader } from "./pages.js";
import { type Column, columnsOf, leavesOf } from "./schema.js";

export const parquet: BinaryFormat<RowGroup> = {
  describe: (file, { name }) => decodingAsync(name, () => readFooter(file)),

  async *scan(file, group, requests, context) {
    const { firstRow, rows } = group;
    const allowance = Allowance.of(context);
    const place = `${context.name}, rows ${firstRow + 1} to ${firstRow + rows}`;
    const places = requests.map(({ path }) => columnPlace(place, path));
    const columns = columnsOf(group.schema);
    const feeds: Feed[] = [];
    for (const [i, request] of requests.entries()) {
      feeds.push(await decodingAsync(places[i], () => openFeed(file, group, columns, request, allowance)));
    }
    const eachFeed = <T>(step: (feed: Feed) => T): T[] =>
      feeds.map((feed, i) => decoding(places[i], () => step(feed)));

    if (feeds.length === 0) decoding(place, () => allowance.spend(rows));
    for (let done = 0; done < rows; ) {
      const length = Math.min(BATCH_ROWS, rows - done, ...eachFeed(rowsReady));
      const first = firstRow + done + 1;
      const vectors = eachFeed((feed) => feed.take(length));
      yield { length, vectors, locate: (row) => `${context.name}, row ${first + row}` };
      done += length;
    }
    eachFeed((feed) => check(feed.available() === 0, "a column has more rows than its row group"));
  },
};

function rowsReady(feed: Feed): number {
  const rows = feed.available();
  check(rows > 0, SHORT);
  return rows;
}

async function openFeed(
  file: RandomAccess,
  group: RowGroup,
  columns: readonly Column[],
  { path, declared }: ColumnRequest,
  allowance: Allowance,
): Promise<Feed> {
  const column = nodesOn(columns, path)[path.length - 1];
  const cursors: Cursor[] = [];
  for (const leaf of leavesOf(column)) {
    const { start, length, entries, codec } = group.chunks[leaf.index];
    check(isSize(entries), "a column has an impossible size");
    const decompress = await loadCodec(codec, allowance);
    const bytes = await readRange(file, start, length);
    const convert = converter(leaf.meaning, declared);
    cursors.push(new Cursor(new PageReader({ leaf, bytes, entries, decompress, convert }, allowance)));
  }
  return column.kind === "leaf" ? cursors[0] : new Assembler(column, cursors, allowance);
}

// Parquet, a row group at a time, reading only the column chunks that are asked for.

import { BATCH_ROWS, columnPlace, nodesOn } from "../columnar/batches.js";
import { loadCodec } from "../columnar/codecs.js";
import { Conversion, settledBatch } from "../columnar/conversion.js";
import { Allowance, check, decoding, decodingAsync, isSize, readRange } from "../columnar/damage.js";
import { SHORT } from "../columnar/stored.js";
import type { BinaryFormat, RandomAccess, ScanContext } from "../format.js";
import type { Batch, ColumnRequest } from "../source.js";
import { Assembler, Cursor, type Feed } from "./feeds.js";
import { outOfReach, type RowGroup, readFooter } from "./footer.js";
import { PageReader } from "./pages.js";
import { type Column, columnsOf, leavesOf } from "./schema.js";
import { Arena } from "./scratch.js";

export const parquet: BinaryFormat<RowGroup> = {
  describe: (file, { name }) => decodingAsync(name, () => readFooter(file)),

  async *scan(file, group, requests, context) {
    const arena = new Arena(context.settings);
    try {
      yield* scanGroup({ file, group, arena, allowance: Allowance.of(context) }, requests, context);
    } finally {
      arena.release();
    }
  },
};

interface Reading {
  readonly file: RandomAccess;
  readonly group: RowGroup;
  readonly arena: Arena;
  readonly allowance: Allowance;
}

/** A sketch counts a dictionary's codes first, and then takes each entry once, so one column gains from long batches. */
const LONE_COLUMN_ROWS = 8 * BATCH_ROWS;

/** Up to this, a sketch sees the rows in order, and so ends as it would from any other format. */
const LONG_FILE_ROWS = 2_000_000;

async function* scanGroup(
  reading: Reading,
  requests: readonly ColumnRequest[],
  context: ScanContext,
): AsyncGenerator<Batch> {
  const { firstRow, rows, schema } = reading.group;
  const place = `${context.name}, rows ${firstRow + 1} to ${firstRow + rows}`;
  const places = requests.map(({ path }) => columnPlace(place, path));
  const columns = columnsOf(schema);
  const conversions = requests.map((request) => new Conversion(request, context));
  const feeds: Feed[] = [];
  for (const [i, { path }] of requests.entries()) {
    const column = nodesOn(columns, path)[path.length - 1];
    feeds.push(await decodingAsync(places[i], () => openFeed(column, conversions[i], reading)));
  }
  const eachFeed = <T>(step: (feed: Feed) => T): T[] =>
    feeds.map((feed, i) => decoding(places[i], () => step(feed)));

  if (feeds.length === 0) decoding(place, () => reading.allowance.spend(rows));
  for (let done = 0; done < rows; ) {
    const ready = Math.min(rows - done, ...eachFeed(rowsReady));
    const length = Math.min(ready, feeds.length === 1 && feeds[0].isCoded ? LONE_COLUMN_ROWS : BATCH_ROWS);
    const first = firstRow + done + 1;
    const vectors = eachFeed((feed) => feed.take(length));
    const locate = (row: number): string => `${context.name}, row ${first + row}`;
    yield settledBatch({ length, vectors, locate }, conversions, context);
    done += length;
  }
  eachFeed((feed) => check(feed.available() === 0, "a column has more rows than its row group"));
}

function rowsReady(feed: Feed): number {
  const rows = feed.available();
  check(rows > 0, SHORT);
  return rows;
}

async function openFeed(
  column: Column,
  conversion: Conversion,
  { file, group, arena, allowance }: Reading,
): Promise<Feed> {
  const cursors: Cursor[] = [];
  const inAnyOrder = group.fileRows > LONG_FILE_ROWS;
  for (const leaf of leavesOf(column)) {
    const { start, length, entries, codec, obstacle } = group.chunks[leaf.index];
    if (obstacle) throw outOfReach(obstacle);
    check(isSize(entries), "a column has an impossible size");
    const decompress = await loadCodec(codec, allowance);
    const bytes = await readRange(file, start, length);
    cursors.push(
      new Cursor(
        new PageReader({ leaf, bytes, entries, decompress, conversion, inAnyOrder }, arena, allowance),
      ),
    );
  }
  // A chunk of one page is then let go before the next column is read.
  for (const cursor of cursors) cursor.available();
  return column.kind === "leaf" ? cursors[0] : new Assembler(column, cursors, conversion, allowance);
}

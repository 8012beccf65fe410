// The text of one column of a batch: the right part of its field, NULL made empty, and escapes undone.

import { encodeUtf8 } from "@ballpark/core";
import type { Cells } from "../../cells/index.js";
import { previewText } from "../../cells/utf8.js";
import type { Spill } from "../../text/spill.js";
import type { Workspace } from "../../text/workspace.js";
import type { LogColumn } from "../formats/columns.js";
import type { Dialect } from "../formats/template.js";
import type { LogKernel } from "../kernel.js";
import type { Slots } from "../scan/slots.js";
import { copyUnescaped, GROWTH, MARKS } from "./escapes.js";
import { CUTS, type Ranges } from "./parts.js";

const SPACE = 0x20;
const DATE_LENGTH = "2025-01-31".length;
const SUM_GROWTH = 6;

export class CellReader {
  private readonly kernel: LogKernel | undefined;
  private readonly rangesAt: number;
  private readonly nulls: readonly Uint8Array[];

  constructor(
    private readonly dialect: Dialect,
    private readonly slots: Slots,
    private readonly spill: Spill,
    workspace: Workspace,
  ) {
    this.kernel = workspace.kernel as LogKernel | undefined;
    this.rangesAt = workspace.allocate(8 * slots.capacity);
    this.nulls = dialect.nulls.map((text) => encodeUtf8(text));
  }

  /** All are NULL without a column. Several columns may share a field, so each works on a copy of its ranges. */
  read(column: LogColumn | undefined, bytes: Uint8Array, length: number): Cells {
    const { slots, kernel } = this;
    const { starts, ends } = slots.cells(this.rangesAt, length);
    if (column === undefined) return { bytes, starts: starts.fill(0), ends: ends.fill(0), validated: true };
    const field = slots.cells(slots.of(column.field), length);
    starts.set(field.starts);
    ends.set(field.ends);
    const ranges = { bytes, starts, ends, length, kernel };
    for (const part of column.parts ?? []) CUTS[part](ranges);
    const filled = emptyNulls(ranges, this.nulls);
    if (column.dateField !== undefined) {
      const dates = slots.cells(slots.of(column.dateField), length);
      return { bytes: this.withDates(ranges, dates), starts, ends, validated: false };
    }
    if (column.kind === "sum") return { bytes: this.summed(ranges), starts, ends, validated: false };
    const isChecked = column.kind === "integer" || column.kind === "fraction";
    const isTime = column.kind === "common time" || column.kind === "iso time";
    const text = isChecked || isTime ? bytes : this.unescaped(ranges, this.markOf(column));
    return { bytes: text, starts, ends, validated: !isTime, filled };
  }

  private markOf({ field }: LogColumn): number {
    const { escapes } = this.dialect;
    return MARKS[escapes === "plus" && !/user-agent/i.test(field) ? "none" : escapes];
  }

  private unescaped(ranges: Ranges, mark: number): Uint8Array {
    const rows: number[] = [];
    for (
      let row = findUnready(ranges, 0, mark);
      row < ranges.length;
      row = findUnready(ranges, row + 1, mark)
    ) {
      rows.push(row);
    }
    return this.rewrite(ranges, rows, GROWTH, (bytes, start, end, to) => {
      const after = bytes === ranges.bytes ? (ranges.kernel?.copyUnescaped(start, end, mark, to) ?? -1) : -1;
      return after < 0 ? copyUnescaped(bytes, start, end, mark, to) : after;
    });
  }

  /** nginx logs `0.002, 0.150` if it tried two servers. */
  private summed(ranges: Ranges): Uint8Array {
    const { bytes, starts, ends, length } = ranges;
    const rows: number[] = [];
    for (let row = 0; row < length; row++) {
      let at = starts[row];
      while (at < ends[row] && bytes[at] !== SPACE) at++;
      if (at < ends[row]) rows.push(row);
    }
    return this.rewrite(ranges, rows, SUM_GROWTH, (into, start, end, to) => {
      const sum = encodeUtf8(sumOf(previewText(into, start, end)));
      into.set(sum, to);
      return to + sum.length;
    });
  }

  /** A date usually stands right before its time, and then only the delimiter between them has to change. */
  private withDates(ranges: Ranges, dates: Pick<Ranges, "starts" | "ends">): Uint8Array {
    const { bytes, starts, ends, length } = ranges;
    const apart: number[] = [];
    for (let row = 0; row < length; row++) {
      const dateEnd = dates.ends[row];
      if (starts[row] === ends[row] || dateEnd - dates.starts[row] <= 1) ends[row] = starts[row];
      else if (dateEnd + 1 !== starts[row]) apart.push(row);
      else {
        bytes[dateEnd] = SPACE;
        starts[row] = dates.starts[row];
      }
    }
    return this.rewrite(ranges, apart, DATE_LENGTH + 2, (into, start, end, to, row) => {
      into.copyWithin(to, dates.starts[row], dates.starts[row] + DATE_LENGTH);
      into[to + DATE_LENGTH] = SPACE;
      into.copyWithin(to + DATE_LENGTH + 1, start, end);
      return to + DATE_LENGTH + 1 + end - start;
    });
  }

  private rewrite(
    { bytes, starts, ends }: Ranges,
    rows: readonly number[],
    growth: number,
    copy: (bytes: Uint8Array, start: number, end: number, to: number, row: number) => number,
  ): Uint8Array {
    const { spill } = this;
    for (const row of rows) {
      const start = starts[row];
      spill.reserve(growth * (ends[row] - start));
      starts[row] = spill.at;
      ends[row] = spill.at = copy(spill.bytes, start, ends[row], spill.at, row);
    }
    return rows.length > 0 ? spill.bytes : bytes;
  }
}

/** Returns whether all cells have a value. */
function emptyNulls({ bytes, starts, ends, length }: Ranges, nulls: readonly Uint8Array[]): boolean {
  const longest = Math.max(...nulls.map((word) => word.length));
  let filled = true;
  for (let row = 0; row < length; row++) {
    const start = starts[row];
    const size = ends[row] - start;
    if (size > longest) continue;
    for (let i = 0; i < nulls.length; i++) {
      const word = nulls[i];
      let same = 0;
      while (same < word.length && bytes[start + same] === word[same]) same++;
      if (same === word.length && same === size) ends[row] = start;
    }
    filled &&= ends[row] !== start;
  }
  return filled;
}

function findUnready({ bytes, starts, ends, length, kernel }: Ranges, from: number, mark: number): number {
  if (kernel) return kernel.findUnready(starts.byteOffset, ends.byteOffset, from, length, mark);
  for (let row = from; row < length; row++) {
    for (let at = starts[row]; at < ends[row]; at++) if (bytes[at] === mark || bytes[at] >= 0x80) return row;
  }
  return length;
}

/** Text that is no list of numbers stays as it is, for the error to show. */
function sumOf(list: string): string {
  const numbers = list.split(/, | : /).filter((item) => item !== "-");
  if (!numbers.every((item) => /^\d{1,15}(\.\d{1,9})?$/.test(item))) return list;
  const decimals = Math.max(0, ...numbers.map((item) => item.split(".")[1]?.length ?? 0));
  return numbers.length === 0 ? "" : numbers.reduce((sum, item) => sum + Number(item), 0).toFixed(decimals);
}

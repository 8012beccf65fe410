// Where a column's values go, and the kernel that can put them there: the TypeScript side of assembly/cells.

import type { Workspace } from "../text/workspace.js";
import type { Cells } from "./cells.js";

export type CellKernel = {
  selectCells(starts: number, ends: number, values: number, valid: number): void;
  selectMissingWord(low: number, high: number, length: number): void;
  nullCount(): number;
  readIntegers(row: number, length: number, takesLong: boolean): number;
  readDoubles(row: number, length: number, mark: number): number;
  readTimestamps(row: number, length: number, zoned: boolean, mayCut: boolean): number;
};

/** The memory of a scanner whose kernel re-exports assembly/cells, and the most rows in its batches. */
export interface ScannerMemory {
  readonly workspace: Workspace;
  readonly capacity: number;
}

/** The arrays of one batch. */
export interface Output {
  /** Eight bytes a row, used as the type's layout. */
  readonly doubles: Float64Array;
  /** All 1 to begin with. */
  readonly valid: Uint8Array;
  /** Set to work on these cells and arrays. */
  readonly kernel?: CellKernel;
}

const ROW_BYTES = 9;
const LONGEST_MISSING_WORD = 7;

/** Gives each batch of a column the same memory: the scanner's if its kernel can reach the cells. */
export class OutputMemory {
  private readonly address: number;
  private own = new ArrayBuffer(0);

  constructor(private readonly scanner: ScannerMemory | undefined) {
    const hasKernel = scanner?.workspace.kernel?.selectCells !== undefined;
    this.address = hasKernel ? scanner.workspace.allocate(ROW_BYTES * scanner.capacity) : -1;
  }

  outputFor({ bytes, starts, ends }: Cells, length: number): Output {
    const workspace = this.address < 0 ? undefined : this.scanner?.workspace;
    if (
      workspace?.bytes.buffer !== starts.buffer ||
      bytes.buffer !== starts.buffer ||
      bytes.byteOffset !== 0
    ) {
      if (this.own.byteLength < ROW_BYTES * length) this.own = new ArrayBuffer(2 * ROW_BYTES * length);
      return arraysAt(this.own, 0, length);
    }
    const kernel = workspace.kernel as CellKernel;
    kernel.selectCells(starts.byteOffset, ends.byteOffset, this.address, this.address + 8 * length);
    return { ...arraysAt(bytes.buffer, this.address, length), kernel };
  }
}

function arraysAt(buffer: ArrayBufferLike, offset: number, length: number): Output {
  return {
    doubles: new Float64Array(buffer, offset, length),
    valid: new Uint8Array(buffer, offset + 8 * length, length).fill(1),
  };
}

/** Lets the kernel take the cells that hold this word as NULL. */
export function selectMissingWord(kernel: CellKernel, word: Uint8Array): void {
  const length = word.length <= LONGEST_MISSING_WORD ? word.length : 0;
  const halves = [0, 0];
  for (let at = 0; at < length; at++) halves[at >> 2] |= word[at] << (8 * (at & 3));
  kernel.selectMissingWord(halves[0], halves[1], length);
}

// A kernel reaches only its own memory, so a table that is looked up a great deal moves into one for a
// while. Its arrays become views of that memory, and the TypeScript path goes on working on them unchanged.
// Memories are costly to make and slow to be collected, so there are only a few, and an idle table gives its up.

import { placeStrings } from "../kernels/guest.js";
import { compileKernel, KernelMemory } from "../kernels/memory.js";
import type { BytesVector } from "../values/vector.js";
import { BLOCK_ROWS, blockIds, blockKeys } from "./block.js";
import { SEED } from "./hash.js";
import { KERNEL } from "./kernel.generated.js";
import type { KeyArena } from "./key-arena.js";

/** The exports of assembly/keys.ts. */
interface Kernel {
  pack(
    text: number,
    starts: number,
    ends: number,
    rows: number,
    seed: number,
    block: number,
    room: number,
  ): number;
  configure(cells: number, slots: number, arena: number): void;
  find(
    block: number,
    rows: number,
    ids: number,
    seed: number,
    size: number,
    used: number,
    limit: number,
  ): number;
  findNumbers(
    block: number,
    rows: number,
    ids: number,
    misses: number,
    seed: number,
    size: number,
    limit: number,
  ): number;
  tableSize(): number;
  usedWords(): number;
}

const kernelModule = /* @__PURE__ */ compileKernel(KERNEL);

/** A table's arrays and counts, as `KeyTable` and `KeyArena` describe them. */
export interface TableParts {
  cells: Int32Array;
  readonly base: number;
  size: number;
  /** Null in a table of numbers. */
  readonly arena: KeyArena | null;
}

// A memory holds the ids of a block, the block, the table's cells, and its arena.
const IDS = 1024;
const BLOCK = 8192;
const BLOCK_BYTES = 253_952;
const CELLS = 262_144;
/** Addresses are signed 32-bit integers. */
const MAX_BYTES = 2 ** 30;

const MAX_LODGINGS = 16;
/** Enough for a top-k sketch of the default size. A memory that outgrows it stays with its table for good. */
const LODGING_BYTES = 4 * 1_048_576;
/** A table is idle once the others have had this many blocks. */
const IDLE_BLOCKS = 64;

const lodgings: Lodging[] = [];
let blocksSeen = 0;

export class Lodging {
  tenant: TableParts | undefined;
  readonly #memory: KernelMemory;
  readonly #kernel: Kernel;
  #lastUsed = 0;

  private constructor(memory: KernelMemory, module: WebAssembly.Module) {
    this.#memory = memory;
    this.#kernel = memory.kernel(module);
  }

  /** Undefined if all are in use, or the runtime refuses WebAssembly. */
  static take(table: TableParts): Lodging | undefined {
    if (kernelModule === undefined) return undefined;
    blocksSeen += IDLE_BLOCKS / MAX_LODGINGS;
    let lodging = lodgings.find((other) => other.#lastUsed < blocksSeen - IDLE_BLOCKS);
    if (lodging === undefined) {
      const memory = lodgings.length < MAX_LODGINGS && KernelMemory.create(LODGING_BYTES);
      if (!memory) return undefined;
      lodging = new Lodging(memory, kernelModule);
      lodgings.push(lodging);
    }
    lodging.#moveOut();
    lodging.tenant = table;
    lodging.#lastUsed = blocksSeen;
    return lodging;
  }

  /**
   * Looks up a block of the tenant's keys, as `assignIds` does, but stops too at one that the cells must grow for.
   * Returns -1 for a block that the kernel cannot reach or hold.
   */
  assign(
    table: TableParts,
    arena: KeyArena,
    vector: BytesVector,
    start: number,
    rows: number,
    limit: number,
  ): number {
    const placed = placeStrings<Kernel>(kernelModule, vector, start, start + rows);
    if (placed === undefined) return -1;
    const { kernel: packer, text, starts, ends, scratch } = placed;
    const blockBytes = packer.pack(text, starts, ends, rows, SEED, scratch, BLOCK_BYTES);
    if (blockBytes === 0 || !this.#moveIn(table)) return -1;
    this.#lastUsed = ++blocksSeen;
    const { bytes, words } = this.#memory;
    bytes.set(placed.bytes.subarray(scratch, scratch + blockBytes), BLOCK);
    const ids = words.subarray(IDS >> 2, (IDS >> 2) + rows).fill(0);
    const { valid } = vector;
    if (valid !== null) for (let i = 0; i < rows; i++) ids[i] = -(valid[start + i] === 0);
    const room = Math.min(limit, (table.cells.length - table.base) >> 1);
    const found = this.#kernel.find(BLOCK, rows, IDS, SEED, table.size, arena.used, room);
    table.size = this.#kernel.tableSize();
    arena.used = this.#kernel.usedWords();
    blockIds().set(ids);
    return found;
  }

  /** As `assign`, for the numbers in `blockKeys`, none of which is NULL. */
  assignNumbers(table: TableParts, rows: number, limit: number): number {
    if (!this.#moveIn(table)) return -1;
    this.#lastUsed = ++blocksSeen;
    const { words } = this.#memory;
    words.set(blockKeys(), BLOCK >> 2);
    const room = Math.min(limit, (table.cells.length - table.base) >> 1);
    const found = this.#kernel.findNumbers(BLOCK, rows, IDS, BLOCK + 8 * BLOCK_ROWS, SEED, table.size, room);
    table.size = this.#kernel.tableSize();
    blockIds().set(words.subarray(IDS >> 2, (IDS >> 2) + found));
    return found;
  }

  /**
   * Leaves room in the arena for a whole block, or returns false. An array that has grown since it moved in is an
   * ordinary one again.
   */
  #moveIn(table: TableParts): boolean {
    const memory = this.#memory;
    const { buffer } = memory.bytes;
    const { arena } = table;
    const hasRoom =
      arena === null ||
      (arena.words.buffer === buffer && 4 * (arena.words.length - arena.used) > BLOCK_BYTES);
    if (table.cells.buffer === buffer && hasRoom) return true;
    this.#moveOut();
    const { cells } = table;
    const arenaAt = CELLS + cells.byteLength;
    const end = arenaAt + (arena === null ? 0 : 2 * (4 * arena.used + BLOCK_BYTES));
    if (end > MAX_BYTES) return false;
    if (end > LODGING_BYTES && lodgings.includes(this)) lodgings.splice(lodgings.indexOf(this), 1);
    memory.reserve(end);
    table.cells = new Int32Array(memory.bytes.buffer, CELLS, cells.length);
    table.cells.set(cells);
    arena?.moveTo(new Int32Array(memory.bytes.buffer, arenaAt));
    this.#kernel.configure(CELLS, table.base, arenaAt);
    return true;
  }

  #moveOut(): void {
    const { tenant } = this;
    if (tenant === undefined) return;
    const { buffer } = this.#memory.bytes;
    if (tenant.cells.buffer === buffer) tenant.cells = tenant.cells.slice();
    const { arena } = tenant;
    if (arena?.words.buffer === buffer) arena.moveTo(new Int32Array(arena.byteSize >> 2));
  }
}

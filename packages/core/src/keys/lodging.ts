// A kernel reaches only its own memory, so a table that is looked up a great deal moves into one for a
// while. Its arrays become views of that memory, and the TypeScript path goes on working on them unchanged.
// Memories are costly to make and slow to be collected, so there are only a few, and an idle table gives its up.

import { placeStrings } from "../kernels/guest.js";
import { compileKernel, KernelMemory } from "../kernels/memory.js";
import type { BytesVector } from "../values/vector.js";
import { blockIds, blockKeys } from "./block.js";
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
  configure(cells: number, slots: number, arena: number, seed: number): void;
  setCounts(size: number, used: number): void;
  find(block: number, rows: number, hasLongKeys: boolean, limit: number): number;
  retain(count: number): void;
  placeAll(): void;
  tableSize(): number;
  usedWords(): number;
}

const kernelModule = /* @__PURE__ */ compileKernel(KERNEL);

/** A table's arrays and counts, as `KeyTable` and `KeyArena` describe them. */
export interface TableParts {
  cells: Int32Array;
  base: number;
  size: number;
  /** Null in a table of numbers. */
  readonly arena: KeyArena | null;
}

// A memory holds the kernel's arrays for a block, the block, the table's cells, and its arena.
const VALID = 1024;
const IDS = 2048;
const BLOCK = 20_480;
const BLOCK_BYTES = 241_664;
const CELLS = 262_144;
/** In a small table too many keys would miss their first slot. */
const LEAST_CAPACITY = 256;
export const SLOTS_PER_KEY = 4;
/** Addresses are signed 32-bit integers. */
const MAX_BYTES = 2 ** 30;

const MAX_LODGINGS = 16;
/** Enough for a top-k sketch of the default size. A memory that outgrows it stays with its table for good. */
const LODGING_BYTES = 4 * 1_048_576;
/** One up to this size is used again, if its table leaves it. */
const MAX_VACANT_BYTES = 16 * 1_048_576;
/** A table is idle once the others have had this many blocks. */
const IDLE_BLOCKS = 256;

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
    let lodging =
      lodgings.find((other) => other.tenant === undefined) ??
      lodgings.find((other) => other.#lastUsed < blocksSeen - IDLE_BLOCKS);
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

  /** For a tenant that no longer uses its arrays. */
  vacate(): void {
    this.tenant = undefined;
    const mayReturn = lodgings.length < MAX_LODGINGS && this.#memory.bytes.length <= MAX_VACANT_BYTES;
    if (mayReturn && !lodgings.includes(this)) lodgings.push(this);
  }

  /** Looks up a block of the tenant's keys, as `assignIds` does. Returns -1 if the kernel cannot reach or hold them. */
  assignBytes(table: TableParts, vector: BytesVector, start: number, rows: number, limit: number): number {
    const placed = placeStrings<Kernel>(kernelModule, vector, start, start + rows);
    if (placed === undefined) return -1;
    const { kernel: packer, text, starts, ends, scratch } = placed;
    let done = 0;
    for (let count = rows; done < rows; count = Math.min(count, rows - done)) {
      const size = packer.pack(text, starts + 4 * done, ends + 4 * done, count, SEED, scratch, BLOCK_BYTES);
      if (size === 0) {
        if (count === 1) return -1;
        count >>= 1;
        continue;
      }
      const block = placed.bytes.subarray(scratch, scratch + size);
      const found = this.#find(table, block, count, vector.valid?.subarray(start + done), limit, done);
      if (found < 0) return -1;
      done += found;
      if (found < count) break;
    }
    return done;
  }

  /** As `assignBytes`, for the numbers in `blockKeys`. */
  assignNumbers(table: TableParts, valid: Uint8Array | undefined, rows: number, limit: number): number {
    return this.#find(table, new Uint8Array(blockKeys().buffer, 0, 8 * rows), rows, valid, limit, 0);
  }

  /** As `KeyTable.retain`, unless it returns false. */
  retain(table: TableParts, ids: Int32Array, count: number): boolean {
    if (!this.#moveIn(table, capacityOf(table))) return false;
    table.cells.set(ids.subarray(0, count));
    this.#kernel.retain(count);
    this.#readCounts(table);
    return true;
  }

  /** Writes to `blockIds` from `firstRow` on. */
  #find(
    table: TableParts,
    block: Uint8Array,
    rows: number,
    valid: Uint8Array | undefined,
    limit: number,
    firstRow: number,
  ): number {
    this.#lastUsed = ++blocksSeen;
    const memory = this.#memory;
    memory.bytes.set(block, BLOCK);
    if (valid) memory.bytes.set(valid.subarray(0, rows), VALID);
    else memory.bytes.fill(1, VALID, VALID + rows);
    for (
      let capacity = Math.max(capacityOf(table), LEAST_CAPACITY);
      this.#moveIn(table, capacity);
      capacity *= 2
    ) {
      const found = this.#kernel.find(BLOCK, rows, block.length > 8 * rows, Math.min(limit, capacity));
      this.#readCounts(table);
      if (found < rows && table.size < limit) continue;
      blockIds().set(memory.words.subarray(IDS >> 2, (IDS >> 2) + found), firstRow);
      return found;
    }
    return -1;
  }

  #readCounts(table: TableParts): void {
    table.size = this.#kernel.tableSize();
    if (table.arena) table.arena.used = this.#kernel.usedWords();
  }

  /**
   * Makes room for so many keys, and in the arena for a whole block, or returns false. An array that TypeScript has
   * grown since it moved in is an ordinary one again.
   */
  #moveIn(table: TableParts, capacity: number): boolean {
    const memory = this.#memory;
    const { arena, size } = table;
    const { buffer } = memory.bytes;
    this.#kernel.setCounts(size, arena?.used ?? 0);
    const hasRoom =
      arena === null ||
      (arena.words.buffer === buffer && 4 * (arena.words.length - arena.used) > 2 * BLOCK_BYTES);
    if (table.cells.buffer === buffer && capacityOf(table) === capacity && hasRoom) return true;

    const base = SLOTS_PER_KEY * capacity;
    const arenaAt = CELLS + 4 * (base + 2 * capacity);
    const end = arenaAt + (arena === null ? 0 : 8 * arena.used + 3 * BLOCK_BYTES);
    if (end > MAX_BYTES) return false;
    if (end > memory.bytes.length) {
      this.#moveOut();
      memory.reserve(end);
    }
    if (end > LODGING_BYTES && lodgings.includes(this)) lodgings.splice(lodgings.indexOf(this), 1);
    // The arena goes first, since the cells may grow into where it was.
    arena?.moveTo(new Int32Array(memory.bytes.buffer, arenaAt));
    const keys = table.cells.subarray(table.base, table.base + 2 * size);
    table.cells = new Int32Array(memory.bytes.buffer, CELLS, base + 2 * capacity);
    table.cells.set(keys, base);
    table.base = base;
    this.#kernel.configure(CELLS, base, arena === null ? 0 : arenaAt, SEED);
    this.#kernel.placeAll();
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

export function capacityOf({ cells, base }: TableParts): number {
  return (cells.length - base) >> 1;
}

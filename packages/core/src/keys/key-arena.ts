import { BallparkError } from "../error.js";

const LENGTH_BYTES = 4;
const FIRST_CAPACITY = 256;
/** Offsets are stored in 31 bits. */
const MAX_CAPACITY = 2 ** 31 - 1;

/** Keys of eight bytes or more, end to end in one buffer, each after its length and known by its offset. */
export class KeyArena {
  #view = new DataView(new ArrayBuffer(FIRST_CAPACITY));
  #used = 0;

  get view(): DataView {
    return this.#view;
  }

  startOf(offset: number): number {
    return offset + LENGTH_BYTES;
  }

  endOf(offset: number): number {
    return offset + LENGTH_BYTES + this.#view.getInt32(offset, true);
  }

  holds(offset: number, source: DataView, start: number, end: number): boolean {
    const view = this.#view;
    if (view.getInt32(offset, true) !== end - start) return false;
    const shift = offset + LENGTH_BYTES - start;
    for (let at = start; at < end - 4; at += 4) {
      if (view.getInt32(at + shift, true) !== source.getInt32(at, true)) return false;
    }
    return view.getInt32(end - 4 + shift, true) === source.getInt32(end - 4, true);
  }

  /** Returns the new key's offset. */
  append(source: DataView, start: number, end: number): number {
    const offset = this.#used;
    const shift = offset + LENGTH_BYTES - start;
    if (end + shift > this.#view.byteLength) this.#grow(end + shift);
    const view = this.#view;
    // Read first: when a key moves down within the arena, the loop may overwrite its last word.
    const last = source.getInt32(end - 4, true);
    view.setInt32(offset, end - start, true);
    for (let at = start; at < end - 4; at += 4) view.setInt32(at + shift, source.getInt32(at, true), true);
    view.setInt32(end - 4 + shift, last, true);
    this.#used = end + shift;
    return offset;
  }

  /** Frees every key. Those passed to `keep` next, in ascending order, live on. */
  rewind(): void {
    this.#used = 0;
  }

  /** Returns the key's new offset. */
  keep(offset: number): number {
    if (offset !== this.#used) return this.append(this.#view, this.startOf(offset), this.endOf(offset));
    this.#used = this.endOf(offset);
    return offset;
  }

  #grow(needed: number): void {
    if (needed > MAX_CAPACITY) {
      throw new BallparkError(
        "LIMIT_EXCEEDED.STATE_SIZE",
        "The distinct items or group keys pass 2 GiB. Use shorter ones, or a lower accuracy.",
      );
    }
    const grown = new Uint8Array(Math.min(Math.max(needed, 2 * this.#view.byteLength), MAX_CAPACITY));
    grown.set(new Uint8Array(this.#view.buffer, 0, this.#used));
    this.#view = new DataView(grown.buffer);
  }
}

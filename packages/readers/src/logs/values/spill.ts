import type { Workspace } from "../../text/workspace.js";

const SPILL_BYTES = 262_144;

/** Room for the cells of a batch whose text has to be rewritten. It lies beside the text, so other cells stay put. */
export class Spill {
  private readonly start: number;
  private used = 0;

  constructor(workspace: Workspace) {
    this.start = workspace.allocate(SPILL_BYTES);
  }

  clear(): void {
    this.used = 0;
  }

  /**
   * Has `write` fill at most `most` bytes from an offset on, and tell where it ended. Returns the array that then
   * holds the text and those bytes: `bytes` itself, or a longer copy if they might not fit.
   */
  add(bytes: Uint8Array, most: number, write: (into: Uint8Array, from: number) => number): Uint8Array {
    if (this.used + most <= SPILL_BYTES) {
      this.used = write(bytes, this.start + this.used) - this.start;
      return bytes;
    }
    const longer = new Uint8Array(bytes.length + most + PADDING_BYTES);
    longer.set(bytes);
    write(longer, bytes.length);
    return longer;
  }
}

/** As after the text itself. */
const PADDING_BYTES = 128;

import type { Workspace } from "./workspace.js";

const SPILL_BYTES = 1_048_576;
/** Kernels write and read whole blocks. */
const PADDING_BYTES = 128;

/** Room for the cells of a batch whose text has to be rewritten. It lies beside the text, so other cells stay put. */
export class Spill {
  /** Where the next cell goes. */
  at = 0;
  /** The text and the rewritten cells: the workspace, or a longer copy of it once the room is used up. */
  bytes: Uint8Array = new Uint8Array(0);
  private readonly start: number;
  private end = 0;

  constructor(workspace: Workspace) {
    this.start = workspace.allocate(SPILL_BYTES + PADDING_BYTES);
  }

  startBatch(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.at = this.start;
    this.end = this.start + SPILL_BYTES;
  }

  reserve(byteLength: number): void {
    if (this.at + byteLength <= this.end) return;
    const { bytes } = this;
    this.at = bytes.length;
    this.end = this.at + Math.max(byteLength, bytes.length >> 1);
    this.bytes = new Uint8Array(this.end + PADDING_BYTES);
    this.bytes.set(bytes);
  }
}

export interface DistFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
  /** The very bytes, which for WebAssembly are not text. */
  readonly contents?: Uint8Array;
}

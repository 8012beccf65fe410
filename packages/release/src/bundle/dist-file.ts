export interface DistFile {
  /** Absolute. */
  readonly path: string;
  readonly text: string;
}

// Walks through the documents around an array of records, as in `{"Records": [...]}`, a piece at a time, so that
// no document is held whole. The path may lead through arrays too, and then through each of their elements.

import { previewText } from "../cells/utf8.js";
import type { TextWindow } from "../format.js";
import { nameKey } from "../names.js";
import type { Scanner } from "./scanner.js";
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, Fault, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./syntax.js";

const LOWER_N = 0x6e;

interface Level {
  readonly isArray: boolean;
  /** What is left of the path. */
  readonly path: string;
}

export class Wrapper {
  /** The last piece opened an array of records. The caller reads that up to its end. */
  isAtRecords = false;
  private readonly levels: Level[] = [];
  private place: "at the start" | "after a value" | "after a comma" = "at the start";

  /** The scanner selects nothing. It counts the line breaks that a piece holds. */
  constructor(
    private readonly path: string,
    readonly scanner: Scanner,
  ) {}

  get isInsideDocument(): boolean {
    return this.levels.length > 0;
  }

  /** Passes a comma, a closer, or a key with its value or the opener of that. A `Fault` leaves all as it was. */
  pass(window: TextWindow, at: number): number {
    const { bytes } = window;
    const level = this.levels.at(-1);
    this.isAtRecords = false;
    if (level === undefined) return this.value(window, at, nameKey(this.path));
    if (bytes[at] === (level.isArray ? CLOSE_ARRAY : CLOSE_OBJECT) && this.place !== "after a comma") {
      this.levels.pop();
      this.place = "after a value";
      return at + 1;
    }
    if (this.place === "after a value") {
      if (bytes[at] !== COMMA) throw new Fault(at, `a comma or ${level.isArray ? "]" : "}"}`);
      this.place = "after a comma";
      return at + 1;
    }
    return level.isArray ? this.value(window, at, level.path) : this.member(window, at, level.path);
  }

  private member(window: TextWindow, at: number, path: string): number {
    const { bytes } = window;
    const { scanner } = this;
    if (bytes[at] !== QUOTE) throw new Fault(at, "a key in double quotes");
    const keyEnd = scanner.scan(at);
    const colon = scanner.skipSpace(keyEnd);
    if (bytes[colon] !== COLON) throw new Fault(colon, "a colon");
    const key = nameKey(JSON.parse(previewText(bytes, at, keyEnd)));
    const rest = path === key ? "" : path.startsWith(`${key}.`) ? path.slice(key.length + 1) : undefined;
    return this.value(window, scanner.skipSpace(colon + 1), rest);
  }

  /** `path` is what is left of it, and undefined for a value that is not on it. */
  private value({ bytes, end, final }: TextWindow, at: number, path: string | undefined): number {
    const byte = bytes[at];
    if (path === "" && byte !== OPEN_ARRAY && byte !== LOWER_N) throw new Fault(at, "an array of records");
    if (path !== undefined && (byte === OPEN_ARRAY || byte === OPEN_OBJECT)) {
      this.scanner.checkDepth(this.levels.length);
      this.isAtRecords = path === "";
      if (path !== "") this.levels.push({ isArray: byte === OPEN_ARRAY, path });
      this.place = path === "" ? "after a value" : "at the start";
      return at + 1;
    }
    const after = this.scanner.scan(at);
    // A number may go on in the next window.
    if (after === end && !final) throw new Fault(end, "the rest of the document");
    this.place = "after a value";
    return after;
  }
}

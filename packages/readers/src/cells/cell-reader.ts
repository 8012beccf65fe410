// Reads the cells that a quick loop leaves, one at a time. This is where a column outgrows the type of its sample.

import {
  advise,
  BallparkError,
  type Datum,
  DOUBLE,
  isDatetime,
  isFloating,
  isNumeric,
  type Message,
  type SqlType,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
import type { ColumnRequest } from "../source.js";
import { Borrowing } from "./borrowing.js";
import { hasFineTime } from "./date-text.js";
import { parseDuration } from "./duration-text.js";
import { codeAmongNumbers, digitsLost, misfit, readAsText, SKIP_ROWS, spellingLost } from "./faults.js";
import type { InferredColumn } from "./infer.js";
import { isCode, isInteger, losesDigits } from "./number-text.js";
import type { Permits } from "./quick-loop.js";
import { isMissing, parseCell, readNumber, type Spelling } from "./read-cell.js";
import { type Remarker, SpellingWatch } from "./spelling-watch.js";
import { standIn } from "./stand-in.js";

export type ColumnFacts = Pick<InferredColumn, "type" | "spelling" | "undecided">;

const MAX_REMEMBERED_CELLS = 16_384;
const LONGEST_REMEMBERED_CELL = 100;

export class CellReader implements Permits {
  /** It changes when the column widens, and the batch must then be read again. */
  type: SqlType;
  readonly spelling: Spelling;
  /** For the uses in which a value stands for its text. */
  readonly watch: SpellingWatch | undefined;
  cutsFineTimes = false;
  private readonly name: string;
  /** An item that must not lose a spelling by becoming text. */
  private readonly isStrict: boolean;
  private readonly borrowing: Borrowing;
  /** The first integer read that no DOUBLE could stand for. It rules out widening. */
  private longInteger: bigint | undefined;
  /** Dates that are not ISO 8601, and words, take microseconds to read, and most come again and again. */
  private readonly remembered = new Map<string, Datum>();

  constructor(
    private readonly request: ColumnRequest,
    private readonly column: ColumnFacts,
    private readonly remark: Remarker,
  ) {
    this.type = request.type;
    this.isStrict = request.use === "item" && !request.lenient;
    this.spelling = column.spelling;
    this.name = request.path.join(".");
    this.borrowing = new Borrowing(column.spelling, remark);
    const isWatched = request.use === "item" || (request.use === "identity" && !request.lenient);
    this.watch = isWatched
      ? new SpellingWatch(this.isStrict ? "respelled item" : "respelled value", remark)
      : undefined;
  }

  get markByte(): number {
    return this.borrowing.markByte;
  }

  get takesLongIntegers(): boolean {
    return this.longInteger !== undefined;
  }

  /** Whether trimmed text says nothing of its column's type. */
  isNullWord(text: string): boolean {
    return isMissing(text) || this.request.nullWords?.includes(text) === true;
  }

  /** Whether the cell, as it stands, is NULL. */
  isNull(cell: string): boolean {
    const text = cell.trim();
    if (this.request.nullWords?.includes(text)) return true;
    if (this.type.kind === "binary" || !isMissing(text)) return false;
    // In a column of text it would be an item.
    if (this.request.use === "item") this.watch?.noteRespelled(cell);
    else if (this.request.use === "identity") this.remark("respelled value", cell);
    return true;
  }

  read(cell: string): Datum {
    const known = this.remembered.get(cell);
    if (known !== undefined) return known;
    const text = cell.trim();
    const value = this.parse(text);
    if (value !== undefined && (this.request.use === "item" || isNumeric(this.type))) {
      this.watch?.study(cell, this.type, value, this.spelling);
    }
    const datum = value ?? this.word(text);
    if (this.remembered.size === MAX_REMEMBERED_CELLS) this.remembered.clear();
    const isSlow = value === undefined || isDatetime(this.type);
    if (isSlow && cell.length <= LONGEST_REMEMBERED_CELL) this.remembered.set(cell, datum);
    return datum;
  }

  /** Undefined for a word. */
  private parse(text: string): NonNullable<Datum> | undefined {
    try {
      if (isNumeric(this.type) && !this.admitsNumber(text)) return undefined;
      const datum = parseCell(text, this.type, this.spelling) ?? this.widerMoment(text);
      if (datum !== undefined) this.takeNote(text, datum);
      return datum;
    } catch (error) {
      if (!this.request.lenient || !(error instanceof BallparkError)) throw error;
      if (error.code === "AMBIGUOUS_INPUT" && this.request.use === "item") {
        this.remark(isNumeric(this.type) ? "ambiguous number" : "ambiguous date", text);
      }
      return undefined;
    }
  }

  /** Widens for a fraction, and keeps out a number that would silently become another's equal. */
  private admitsNumber(text: string): boolean {
    const { declared, mayWiden, use } = this.request;
    const plain = readNumber(text, this.spelling);
    if (plain === undefined || declared) return true;
    const refuse = (error: BallparkError): false => {
      if (use === "item") return false;
      throw error;
    };
    if (isCode(text) && (use === "item" || (use === undefined && isNumeric(this.column.type)))) {
      return refuse(codeAmongNumbers(text, this.name));
    }
    if (isCode(text) && use === "identity" && isNumeric(this.column.type)) return false;
    if (isFloating(this.type)) return !losesDigits(plain) || refuse(digitsLost(plain, this.name));
    if (!mayWiden || isInteger(plain) || parseCell(text, DOUBLE, this.spelling) === undefined) return true;
    if (this.longInteger !== undefined) return refuse(digitsLost(String(this.longInteger), this.name));
    this.widen(DOUBLE);
    return true;
  }

  /** A time of day among dates. A sketch of hashes could not follow. */
  private widerMoment(text: string): NonNullable<Datum> | undefined {
    const { mayWiden, use } = this.request;
    if (this.type.kind !== "date" || !mayWiden || use === "identity") return undefined;
    const moment = parseCell(text, TIMESTAMP, this.spelling);
    if (moment === undefined) return undefined;
    this.watch?.noteRespelled(text);
    this.widen(TIMESTAMP);
    return moment;
  }

  private takeNote(text: string, datum: NonNullable<Datum>): void {
    const { kind } = this.type;
    if (kind === "bigint" && !Number.isSafeInteger(Number(datum))) this.longInteger ??= datum as bigint;
    this.borrowing.check(text, this.type);
    if (this.cutsFineTimes || isNumeric(this.type)) return;
    this.cutsFineTimes =
      kind === "day_time_interval"
        ? parseDuration(text)?.isCut === true
        : isDatetime(this.type) && hasFineTime(text);
    if (this.cutsFineTimes) this.remark("fine times", text);
  }

  private word(text: string): Datum {
    const { use, lenient } = this.request;
    if (use === "item") return this.becomeText(text);
    const datum = use === "identity" ? standIn(text, this.type) : undefined;
    if (datum !== undefined) this.remark("word among values", text);
    if (datum === undefined && !lenient) throw misfit(text, this.type, ...this.cures());
    return datum ?? null;
  }

  private becomeText(word: string): null {
    const respelled = this.watch?.respelled;
    if (this.isStrict && respelled !== undefined) {
      const problem = `The column ${spellingLost(word, respelled)}`;
      throw new BallparkError("CAST_INVALID_INPUT", advise(problem, readAsText(this.name), SKIP_ROWS));
    }
    this.remark(this.isStrict ? "word among items" : "word among values", word);
    this.widen(STRING);
    return null;
  }

  private cures(): Message[] {
    const { declared, use } = this.request;
    return declared || use === "quantity" ? [] : [readAsText(this.name)];
  }

  private widen(type: SqlType): void {
    this.type = type;
    this.remembered.clear();
  }
}

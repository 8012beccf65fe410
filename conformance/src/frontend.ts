// What the runner asks of an adapter. An adapter translates a request into its frontend's terms, and the
// reply back. It never sees what a case expects.

/** Every value is spelled as the CLI and the service print it: see "Values" in the README. */
export type Json = null | boolean | number | string | Json[] | Row;
export type Row = { [column: string]: Json };

export interface Table {
  readonly rows: Row[];
  /** With their SQL types, from the frontends that report them. */
  readonly columns?: readonly { readonly name: string; readonly type: string }[];
  /** The guesses that the run reported, from the frontends that make any. */
  readonly notices?: readonly string[];
}

/** Options for reading, by their names in the library. */
export type ReadOptions = Readonly<
  Record<string, string | number | boolean | Readonly<Record<string, string>>>
>;

/** Limits to lower, by their names in the library. */
export type Limits = Readonly<Record<string, number>>;

export interface Query {
  readonly sql: string;
  readonly tables: Readonly<Record<string, Row[]>>;
  /** Texts by file name. The SQL reaches them as `FOLDER/name`. */
  readonly files?: Readonly<Record<string, string>>;
  /** How `files` are read. */
  readonly read?: ReadOptions;
  readonly limits?: Limits;
}

/** Values of one SQL type. `keys` and `weights` give each value's group and how many times it counts. */
export interface Column {
  readonly type: string;
  readonly values: readonly Json[];
  readonly keys?: readonly (string | null)[];
  readonly weights?: readonly Json[];
}

/** The text of a file, and the options that say how to read it. */
export interface TextFile {
  readonly text: string;
  /** `text` is the file's bytes in base64. */
  readonly base64?: true;
  /** Without it, the frontend tells the format from the text. */
  readonly format?: "csv" | "tsv" | "ndjson" | "json" | "lines";
  readonly read?: ReadOptions;
  readonly column?: string;
  readonly type?: string;
  readonly groupBy?: string;
  readonly every?: string;
  readonly time?: string;
  readonly weight?: string;
  readonly where?: string;
}

/** It may be invalid. As in JSON, NaN and an integer past 2^53 are strings. */
export type Argument = number | string | null;

export type SketchKind = "top-k" | "percentile" | "kll" | "distinct";

export interface Call<Input = Column | TextFile> {
  readonly function: SketchKind;
  readonly input: Input;
  readonly k?: Argument;
  readonly accuracy?: Argument;
  readonly lgK?: Argument;
  readonly percentages?: Argument | Argument[];
  readonly limits?: Limits;
}

/** How saved groups are merged into coarser ones. `groupBy` has commas between its keys, and may be empty. */
export type RollUp = Pick<TextFile, "groupBy" | "every" | "time" | "where">;

export interface Question extends RollUp {
  readonly k?: Argument;
  readonly percentages?: Argument | Argument[];
  readonly rank?: Argument[];
  readonly histogram?: Argument;
  /** The item type of a bare image. */
  readonly type?: string;
}

/**
 * A group's key, if there is one, then `{ item, count }` and perhaps `{ lower, upper }`, or
 * `{ percentage, value }`, or `{ count }` and perhaps its bounds. Null stands for a NULL list of items.
 */
export type Answer = Row[] | null;

/** An answer, with what else its frontend says of it. */
export interface Report extends Omit<Table, "rows"> {
  readonly rows: Answer;
}

/** A frontend's own way to the sketches: functions, commands or routes. */
export interface Surface {
  summarize(call: Call): Promise<Report>;
  describe(file: TextFile): Promise<Report>;
  /** Gives a sketch file. */
  save(call: Call): Promise<Uint8Array>;
  merge(files: readonly Uint8Array[], rollUp?: RollUp): Promise<Uint8Array>;
  estimate(files: readonly Uint8Array[], question: Question): Promise<Row[]>;
  inspect(file: Uint8Array): Promise<Row[]>;
  /** Where the surface has functions on states: accumulates each part, combines them and estimates. */
  combine?(parts: readonly Call<Column>[]): Promise<Answer>;
}

export interface Frontend {
  readonly name: string;
  query(query: Query): Promise<Table>;
  /** Without one, a frontend is tested through SQL alone. */
  readonly surface?: Surface;
  /** A slow frontend replays only the cases that state their `parts`, unless the run is `--full`. */
  readonly isSlow?: boolean;
  /** Reasons why cases cannot apply, by a case's id or the start of it. One that names no case fails the run. */
  readonly exemptions?: Readonly<Record<string, string>>;
  close?(): Promise<void>;
}

/** The frontend answered with one of Ballpark's errors. Anything else that an adapter throws is a crash. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly exitStatus?: number,
  ) {
    super(message);
  }
}

/** The frontend has no way to state the request. The message is the reason. */
export class NotApplicable extends Error {}

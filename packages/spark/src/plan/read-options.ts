// What Spark's readers make of each read option, format and compression. What they cannot honour is refused by name.

import { advise, BallparkError, type Message, quote, say } from "@ballpark/core";
import {
  COMPRESSIONS,
  checkReadOptions,
  delimiterOf,
  type InputFormat,
  READ_OPTION_NAMES,
  type ReadOptions,
  readOption,
  WHITESPACE,
} from "@ballpark/readers";
import type { Files } from "../connect/protocol.js";

const IS_HONOURED: Readonly<Record<keyof ReadOptions, boolean>> = {
  format: true,
  delimiter: true,
  quote: true,
  escape: true,
  header: true,
  columnTypes: true,
  ragged: false,
  skipLines: false,
  encoding: false,
  decimal: false,
  dateOrder: false,
  records: false,
  logFormat: false,
  skipInvalid: false,
};

/** Spark would take the bytes of the others for text. Its `.lz4` is Hadoop's framing, which it reads in its own way. */
const IS_INFLATED: Readonly<Record<keyof typeof COMPRESSIONS, boolean>> = {
  gzip: true,
  zstd: true,
  bzip2: true,
  lz4: true,
  xz: false,
};

type Reader = Pick<Files, "format" | "options">;

// Left to itself, Spark turns a row that it cannot read into NULLs, and matches CSV columns by position.
const JSON_LINES: Reader = { format: "json", options: { mode: "FAILFAST" } };

function csv(usualDelimiter: string, options: ReadOptions): Reader {
  const { delimiter = usualDelimiter, header = true, quote: mark = '"', escape: escaping = mark } = options;
  const isQuoted = mark !== "none";
  return {
    format: "csv",
    options: {
      mode: "FAILFAST",
      enforceSchema: "false",
      header: String(header),
      sep: delimiterOf(delimiter).replace("\\", "\\\\"),
      quote: isQuoted ? mark : "",
      escape: isQuoted ? escaping : "",
    },
  };
}

const READERS: Readonly<Record<InputFormat, ((options: ReadOptions) => Reader) | undefined>> = {
  csv: (options) => csv(",", options),
  tsv: (options) => csv("\t", options),
  lines: () => ({ format: "text", options: {} }),
  json: () => JSON_LINES,
  ndjson: () => JSON_LINES,
  parquet: () => ({ format: "parquet", options: {} }),
  log: undefined,
  arrow: undefined,
};

export function checkSparkOptions(options: ReadOptions): void {
  checkReadOptions(options);
  const name = READ_OPTION_NAMES.find((name) => options[name] && !IS_HONOURED[name]);
  if (name !== undefined) throw lacking(readOption(name));
  if (options.quote === "none" && options.escape !== undefined)
    throw lacking(say`${readOption("escape")} outside quotes`);
  if (options.delimiter === WHITESPACE) throw lacking(readOption("delimiter", WHITESPACE));
}

export function checkCompressions(paths: readonly string[]): void {
  for (const [name, { title, extensions }] of Object.entries(COMPRESSIONS)) {
    const isUsed = paths.some((path) =>
      extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`)),
    );
    if (isUsed && !IS_INFLATED[name as keyof typeof COMPRESSIONS]) throw lacking(`a reader for ${title}`);
  }
}

/** `format` may also be `text`, as SQL spells it before a path. */
export function readerOf(format: string, options: ReadOptions): Reader {
  const name = format === "text" ? "lines" : format;
  const reader = Object.hasOwn(READERS, name) ? READERS[name as InputFormat] : undefined;
  if (reader) return reader(options);
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    `Spark has no reader for ${quote(format)} files. Use Parquet, CSV, NDJSON or lines, or run locally.`,
  );
}

function lacking(feature: Message): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      say`Spark reads the files, and has nothing like ${feature}.`,
      "define a table on the cluster",
      "run locally",
    ),
  );
}

// How each format and compression is known: by name, extension, media type and first bytes. This is plain
// data, for every frontend. The code that reads each is listed in `registry.ts`.

interface Marks {
  /** In lower case, without the dot. */
  readonly extensions: readonly string[];
  readonly mediaTypes: readonly string[];
  /** First bytes, in hexadecimal. `?` is any digit. */
  readonly magic?: readonly string[];
}

interface Format extends Marks {
  readonly kind: "text" | "binary";
  /** What a message calls it. */
  readonly title: string;
  /** Extensions that other formats use too. They count only where the content cannot be looked at. */
  readonly vagueExtensions?: readonly string[];
}

interface Compression extends Marks {
  readonly title: string;
  /** Its names in `Content-Encoding`. */
  readonly contentEncodings: readonly string[];
  readonly isRead: boolean;
}

const FORMAT_TABLE = {
  csv: { kind: "text", title: "CSV", extensions: ["csv"], mediaTypes: ["text/csv"] },
  tsv: { kind: "text", title: "TSV", extensions: ["tsv", "tab"], mediaTypes: ["text/tab-separated-values"] },
  lines: { kind: "text", title: "lines", extensions: [], vagueExtensions: ["txt", "log"], mediaTypes: [] },
  ndjson: {
    kind: "text",
    title: "NDJSON",
    extensions: ["ndjson", "jsonl"],
    mediaTypes: ["application/x-ndjson", "application/jsonl"],
  },
  json: { kind: "text", title: "JSON", extensions: ["json"], mediaTypes: ["application/json"] },
  log: { kind: "text", title: "a log", extensions: [], mediaTypes: [] },
  parquet: {
    kind: "binary",
    title: "Parquet",
    extensions: ["parquet", "pq"],
    mediaTypes: ["application/vnd.apache.parquet"],
    // `PAR1` could start a text too, but not with a control character after it.
    magic: ["5041523115", "5041523119"],
  },
  arrow: {
    kind: "binary",
    title: "Arrow",
    extensions: ["arrow", "arrows", "feather", "ipc"],
    mediaTypes: ["application/vnd.apache.arrow.file", "application/vnd.apache.arrow.stream"],
    // Before Arrow 0.15, a stream began with the length of its schema and the offset of that schema's root.
    magic: ["4152524f573100", "ffffffff", "??????000c000000", "??????0010000000", "??????0014000000"],
  },
} as const satisfies Record<string, Format>;

const COMPRESSION_TABLE = {
  gzip: {
    title: "gzip",
    extensions: ["gz", "gzip"],
    mediaTypes: ["application/gzip", "application/x-gzip"],
    contentEncodings: ["gzip", "x-gzip"],
    magic: ["1f8b"],
    isRead: true,
  },
  zstd: {
    title: "Zstandard",
    extensions: ["zst", "zstd"],
    mediaTypes: ["application/zstd"],
    contentEncodings: ["zstd"],
    // Some tools start with a frame that is to be skipped.
    magic: ["28b52ffd", "5?2a4d18"],
    isRead: true,
  },
  xz: {
    title: "xz",
    extensions: ["xz"],
    mediaTypes: [],
    contentEncodings: [],
    magic: ["fd377a58"],
    isRead: false,
  },
  lz4: {
    title: "LZ4",
    extensions: ["lz4"],
    mediaTypes: [],
    contentEncodings: [],
    magic: ["04224d18"],
    isRead: false,
  },
  bzip2: {
    title: "bzip2",
    extensions: ["bz2"],
    mediaTypes: [],
    contentEncodings: [],
    magic: ["425a683?3141"],
    isRead: false,
  },
} as const satisfies Record<string, Compression>;

type NamesWhere<Table, Shape> = {
  [Name in keyof Table]: Table[Name] extends Shape ? Name : never;
}[keyof Table];

export type InputFormat = keyof typeof FORMAT_TABLE;
export type BinaryFormatName = NamesWhere<typeof FORMAT_TABLE, { kind: "binary" }>;
export type TextFormatName = Exclude<InputFormat, BinaryFormatName>;
export type CompressionName = keyof typeof COMPRESSION_TABLE;
export type ReadCompressionName = NamesWhere<typeof COMPRESSION_TABLE, { isRead: true }>;

export const FORMATS: Readonly<Record<InputFormat, Format>> = FORMAT_TABLE;
export const COMPRESSIONS: Readonly<Record<CompressionName, Compression>> = COMPRESSION_TABLE;
export const INPUT_FORMATS = /* @__PURE__ */ Object.keys(FORMATS) as readonly InputFormat[];

export function isBinaryFormat(format: InputFormat): format is BinaryFormatName {
  return FORMATS[format].kind === "binary";
}

export function isReadCompression(compression: CompressionName): compression is ReadCompressionName {
  return COMPRESSIONS[compression].isRead;
}

/** By its extension, before that of any compression. `vague` also counts extensions such as `.log`. */
export function formatOfName(name: string, { vague = false } = {}): InputFormat | undefined {
  const [last, beforeLast] = name.toLowerCase().split(".").slice(1).reverse();
  const extension = find(COMPRESSIONS, ({ extensions }) => extensions.includes(last)) ? beforeLast : last;
  return find(FORMATS, ({ extensions, vagueExtensions = [] }) =>
    [...extensions, ...(vague ? vagueExtensions : [])].includes(extension),
  );
}

export function formatOfMediaType(mediaType: string): InputFormat | undefined {
  return find(FORMATS, ({ mediaTypes }) => mediaTypes.includes(mediaType));
}

export function formatOfBytes(head: Uint8Array): InputFormat | undefined {
  return find(FORMATS, ({ magic = [] }) => magic.some((hex) => startsWith(head, hex)));
}

export function compressionOfBytes(head: Uint8Array): CompressionName | undefined {
  return find(COMPRESSIONS, ({ magic = [] }) => magic.some((hex) => startsWith(head, hex)));
}

export function startsWith(bytes: Uint8Array, hex: string): boolean {
  const digitAt = (at: number): string => ((bytes[at >> 1] >> (at % 2 ? 0 : 4)) & 15).toString(16);
  return (
    2 * bytes.length >= hex.length && [...hex].every((digit, at) => digit === "?" || digit === digitAt(at))
  );
}

function find<Name extends string, Entry>(
  table: Readonly<Record<Name, Entry>>,
  matches: (entry: Entry) => boolean,
): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => matches(table[name]));
}

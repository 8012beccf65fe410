// The formats. Each is loaded when an input needs it, except CSV. Kernels must be compiled at start-up.

import { csvFormat, linesFormat, tsvFormat } from "./csv/index.js";
import type { BinaryFormat, TextFormat } from "./format.js";
import { jsonKernel } from "./json/kernel.js";
import type { InputFormat } from "./options.js";

export type BinaryFormatName = "parquet" | "arrow";
export type TextFormatName = Exclude<InputFormat, BinaryFormatName>;

const loadJson = async (): Promise<TextFormat> => ({
  ...(await import("./json/index.js")).json,
  kernel: jsonKernel,
});

export const TEXT_FORMATS: Record<TextFormatName, () => Promise<TextFormat>> = {
  csv: async () => csvFormat,
  tsv: async () => tsvFormat,
  lines: async () => linesFormat,
  ndjson: loadJson,
  json: loadJson,
};

export const BINARY_FORMATS: Record<BinaryFormatName, () => Promise<BinaryFormat>> = {
  parquet: async () => (await import("./parquet/index.js")).parquet,
  arrow: async () => (await import("./arrow/index.js")).arrow,
};

export function isBinaryFormat(format: InputFormat): format is BinaryFormatName {
  return format in BINARY_FORMATS;
}

// The formats. Each is loaded when an input needs it, except CSV. Kernels must be compiled at start-up.

import { csvFormat, linesFormat, tsvFormat } from "./csv/index.js";
import type { BinaryFormat, TextFormat } from "./format.js";
import type { BinaryFormatName, TextFormatName } from "./formats.js";
import { jsonKernel } from "./json/kernel.js";
import { logKernel } from "./logs/kernel.js";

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
  log: async () => ({ ...(await import("./logs/index.js")).log, kernel: logKernel }),
};

export const BINARY_FORMATS: Record<BinaryFormatName, () => Promise<BinaryFormat>> = {
  parquet: async () => (await import("./parquet/index.js")).parquet,
  arrow: async () => (await import("./arrow/index.js")).arrow,
};

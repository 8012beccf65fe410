import { PORTABLE_INFLATERS } from "./compression/index.js";
import { type ByteInput, chunksOf } from "./input/byte-stream.js";
import { inspect } from "./input/inspect.js";
import { streamSource } from "./input/stream-source.js";
import { checkReadOptions } from "./option-table.js";
import type { ReadSettings } from "./options.js";
import type { Batch, ColumnRequest, Source, Tally } from "./source.js";

/** `name` stands in messages, and its extension may give the format. Only a Uint8Array can be scanned twice. */
export async function openBytes(input: ByteInput, name: string, settings: ReadSettings): Promise<Source> {
  checkReadOptions(settings);
  const context = { name, settings };
  const whole = ArrayBuffer.isView(input) ? input : undefined;
  const open = async (): Promise<Source> =>
    streamSource(await inspect(chunksOf(input, name), context, PORTABLE_INFLATERS), context, whole);
  const source = await open();
  if (whole === undefined) return source;
  let scans = 0;
  async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
    yield* (scans++ === 0 ? source : await open()).scan(columns, tally);
  }
  return { ...source, byteLength: whole.length, scan };
}

// Blobs, such as the files that a page was given. They are read a slice at a time, and as often as they are scanned.

import { PORTABLE_INFLATERS } from "./compression/index.js";
import type { RandomAccess, ReadContext } from "./format.js";
import { readFailure } from "./input/byte-stream.js";
import { inspect } from "./input/inspect.js";
import { binarySource, streamSource } from "./input/stream-source.js";
import { joinInputs, type NamedSource } from "./join-inputs.js";
import { checkReadOptions } from "./option-table.js";
import type { ReadSettings } from "./options.js";
import type { Batch, ColumnRequest, Source, Tally } from "./source.js";

/** A browser fetches each slice from another process, which takes as long for a short one. */
const SLICE_BYTES = 4_194_304;
const FIRST_SLICE_BYTES = 131_072;

/** A `File` goes by its own name, which may give its format. Any other Blob goes by `name`. */
export async function openBlobs(
  blobs: readonly Blob[],
  name: string,
  settings: ReadSettings,
): Promise<Source> {
  checkReadOptions(settings);
  const inputs: NamedSource[] = [];
  for (const [i, blob] of blobs.entries()) {
    const ownName = (blob as File).name || (blobs.length === 1 ? name : `${name}, part ${i + 1}`);
    const source = await openBlob(blob, { name: ownName, settings });
    inputs.push({ ...source, name: ownName, byteLength: blob.size });
  }
  return joinInputs(inputs, settings);
}

async function openBlob(blob: Blob, context: ReadContext): Promise<Source> {
  const file: RandomAccess = {
    byteLength: blob.size,
    async slice(start, end) {
      try {
        return new Uint8Array(await blob.slice(start, end).arrayBuffer());
      } catch (error) {
        throw readFailure(error, context.name);
      }
    },
  };
  const input = await inspect(slicesOf(file), context, PORTABLE_INFLATERS);
  try {
    if (input.verbatim && input.content.kind === "binary")
      return await binarySource(file, input.content.format, context);
    const { fields, open, notices, readAs } = await streamSource(input, context);
    async function* scan(columns: readonly ColumnRequest[], tally: Tally): AsyncGenerator<Batch> {
      const source = await streamSource(await inspect(slicesOf(file), context, PORTABLE_INFLATERS), context);
      yield* source.scan(columns, tally);
    }
    return { fields, open, notices, readAs, scan };
  } finally {
    await input.close();
  }
}

/** Each is on its way while the one before it is scanned. They start short, since a sample needs little. */
async function* slicesOf(file: RandomAccess): AsyncGenerator<Uint8Array> {
  let end = FIRST_SLICE_BYTES;
  let coming = file.slice(0, end);
  while (end < file.byteLength) {
    const slice = await coming;
    const start = end;
    end += Math.min(end, SLICE_BYTES);
    coming = file.slice(start, end);
    // If the scan stops here, no one waits for it.
    coming.catch(() => undefined);
    yield slice;
  }
  yield await coming;
}

import { damagedResult } from "./errors.js";
import type { ExecuteReply } from "./protocol.js";

export interface ArrowBatch {
  /** One Arrow stream. */
  readonly bytes: Uint8Array;
  /** What Spark says that it holds. */
  readonly rowCount: number;
}

/** Puts each batch together from its chunks. A chunk or a batch that is lost or repeated is an error. */
export async function* batchesOf(replies: AsyncIterable<ExecuteReply>): AsyncGenerator<ArrowBatch> {
  let chunks: Uint8Array[] = [];
  let rowsSoFar = 0;
  for await (const { arrowChunk } of replies) {
    if (arrowChunk === undefined) continue;
    const {
      data = new Uint8Array(),
      rowCount = 0,
      startOffset = rowsSoFar,
      index = 0,
      chunksInBatch = 1,
    } = arrowChunk;
    if (index !== chunks.length)
      throw damagedResult(`chunk ${index} of a batch came in place of ${chunks.length}`);
    if (startOffset !== rowsSoFar)
      throw damagedResult(`row ${startOffset} came in place of row ${rowsSoFar}`);
    if (chunks.push(data) < chunksInBatch) continue;
    const bytes = chunks.length === 1 ? data : Buffer.concat(chunks);
    chunks = [];
    rowsSoFar += rowCount;
    yield { bytes, rowCount };
  }
  if (chunks.length > 0) throw damagedResult("it ends within a batch");
}

// Arrow IPC, as a file or a stream, reading only the buffers that are asked for.

import type { Vector } from "@ballpark/core";
import { BATCH_ROWS, columnPlace, nodesOn, sliceVector } from "../columnar/batches.js";
import { Conversion, settledBatch } from "../columnar/conversion.js";
import { Allowance, check, decoding, decodingAsync } from "../columnar/damage.js";
import type { BinaryFormat } from "../format.js";
import type { Batch } from "../source.js";
import { arraysOf } from "./arrays.js";
import { Dictionaries } from "./dictionaries.js";
import { type BatchMessage, readMessage } from "./messages.js";
import { type RecordBatches, readOutline } from "./outline.js";
import { columnsOf } from "./schema.js";
import { type Reading, readField } from "./vectors.js";

export const arrow: BinaryFormat<RecordBatches> = {
  describe: (file, { name }) => decodingAsync(name, () => readOutline(file)),

  async *scan(file, run, requests, context) {
    const allowance = Allowance.of(context);
    const columns = columnsOf(run.schema);
    const dictionaries = requests.map(() => new Dictionaries(file, allowance));
    const conversions = requests.map((request) => new Conversion(request, context));
    const readings = conversions.map((conversion, i): Reading => {
      return { allowance, conversion, dictionary: (array) => dictionaries[i].of(array, readings[i]) };
    });
    let batches = run.firstBatch;
    for (const offset of run.messages) {
      const message = await decodingAsync(context.name, async (): Promise<BatchMessage> => {
        const found = await readMessage(file, offset);
        check(found.kind === "records" || found.kind === "dictionary", "a record batch is missing");
        return found;
      });
      if (message.kind === "dictionary") {
        for (const each of dictionaries) each.add(message);
        continue;
      }
      const place = `${context.name}, record batch ${++batches}`;
      const arrays = decoding(place, () => arraysOf(file, message, columns, allowance));
      const rows = arrays[0]?.length ?? 0;
      if (requests.length === 0) decoding(place, () => allowance.spend(rows));
      const vectors: Vector[] = [];
      for (const [i, { path }] of requests.entries()) {
        const read = (): Promise<Vector> => readField(nodesOn(arrays, path), readings[i]);
        vectors.push(await decodingAsync(columnPlace(place, path), read));
      }
      for (let start = 0; start < rows; start += BATCH_ROWS) {
        const end = Math.min(start + BATCH_ROWS, rows);
        const batch: Batch = {
          length: end - start,
          vectors: vectors.map((vector) => sliceVector(vector, start, end)),
          locate: (row) => `${place}, row ${start + row + 1}`,
        };
        yield settledBatch(batch, conversions, context);
      }
    }
  },
};

import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { open, requestsOf, rowsOf, utf8 } from "../support.js";

test.each([
  ["plain", utf8],
  ["gzipped", gzipSync],
])("a live stream of %s text gives its rows while it stays open", async (_, encode) => {
  const { readable: stream, writable } = new TransformStream();
  const pipe = writable.getWriter();
  pipe.write(encode('{"n": 1}\n{"n"'));
  const source = await open(stream, { live: true }, "standard input");
  const batches = source.scan(requestsOf(source), { bytesRead: 0, rowsSkipped: 0 });
  expect(rowsOf((await batches.next()).value)).toEqual([[1]]);
  pipe.write(encode(": 2}\n"));
  expect(rowsOf((await batches.next()).value)).toEqual([[2]]);
  await batches.return();
});

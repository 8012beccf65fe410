import { DEFAULT_LIMITS } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { openBytes, parseJson } from "../../src/index.js";
import { utf8 } from "../support.js";

const limits = { ...DEFAULT_LIMITS, maxStateBytes: 1_000_000 };
const refused = expect.objectContaining({ code: "LIMIT_EXCEEDED.STATE_SIZE" });
const list = (length, item) => `[${Array.from({ length }, (_, i) => item(i))}]`;

async function countRows(text) {
  const source = await openBytes(utf8(text), "t.ndjson", { limits, skipInvalid: true });
  const request = { path: ["x"], type: source.fields[0].type };
  let rows = 0;
  for await (const batch of source.scan([request], { bytesRead: 0, rowsSkipped: 0 })) rows += batch.length;
  return rows;
}

describe("JSON whose objects would pass maxStateBytes", () => {
  it("is refused for many containers or many distinct keys, but not for what is inside strings", () => {
    expect(() => parseJson(utf8(list(50_000, () => "{}")), limits)).toThrow(refused);
    expect(() => parseJson(utf8(list(5000, (i) => `{"k${i}":1}`)), limits)).toThrow(refused);
    expect(parseJson(utf8(list(5000, () => '{"k":"\\"{[,{[,{[,{[,{[,{[,"}')), limits)).toHaveLength(5000);
  });

  it("is refused in the first record and in a late one, and is not skipped", async () => {
    const [light, heavy] = ['{"x":[1]}\n'.padStart(1000), `{"x":${list(50_000, () => 1)}}\n`];
    expect(await countRows(light.repeat(200))).toBe(200);
    await expect(countRows(heavy)).rejects.toEqual(refused);
    await expect(countRows(light.repeat(200) + heavy)).rejects.toEqual(refused);
  });
});

// Streams that are long enough for another thread to read or inflate ahead of the scan.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { openFiles } from "../../src/node/index.js";
import { failure, folderOf, settingsOf } from "../support.js";

const bundles = mkdtempSync(join(tmpdir(), "ballpark-"));
afterAll(() => rmSync(bundles, { recursive: true }));
const sourceOf = (name) => fileURLToPath(new URL(`../../src/node/${name}.ts`, import.meta.url));
buildSync({
  entryPoints: [sourceOf("pump-thread"), sourceOf("standard-input")],
  outdir: bundles,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  format: "esm",
  platform: "node",
});
const pumpPath = join(bundles, "pump-thread.mjs");

const ROWS = 60_000;
const CSV = Buffer.from(
  `n,pad\n${Array.from({ length: ROWS }, (_, i) => `${i},${"x".repeat(150)}\n`).join("")}`,
);

/** One frame of raw blocks, so that it is as long as its text. */
function storedZstd(bytes) {
  const parts = [Buffer.from("28b52ffd0058", "hex")];
  for (let at = 0; at < bytes.length; at += 100_000) {
    const block = bytes.subarray(at, at + 100_000);
    const header = (block.length << 3) | Number(at + block.length === bytes.length);
    parts.push(Buffer.of(header, header >> 8, header >> 16), block);
  }
  return Buffer.concat(parts);
}

async function rowsInOrder(bytes, tuning = { pumpPath }) {
  const source = await openFiles([folderOf({ "x.csv": bytes })], settingsOf({ spareCore: true, tuning }));
  const request = { path: ["n"], type: { kind: "double" }, mayWiden: false };
  let next = 0;
  for await (const { length, vectors } of source.scan([request], { bytesRead: 0, rowsSkipped: 0 })) {
    for (let row = 0; row < length; row++) if (vectors[0].values[row] === next) next++;
  }
  return next;
}

test.each([
  ["gzip", gzipSync(CSV, { level: 0 })],
  ["Zstandard", storedZstd(CSV)],
])("long %s comes whole and in order, or is an error", async (title, bytes) => {
  expect(await rowsInOrder(bytes)).toBe(ROWS);
  expect(await failure(rowsInOrder(bytes.subarray(0, -100)))).toMatch(
    new RegExp(`^MALFORMED_INPUT: .*${title}`),
  );
});

test("long gzip may have many members and padding, and its checksums are checked", async () => {
  const members = [0, 1, 2].map((i) =>
    gzipSync(CSV.subarray(i * 4e6, (i + 1) * 4e6), { level: i === 1 ? 6 : 0 }),
  );
  expect(await rowsInOrder(Buffer.concat([...members, Buffer.alloc(600_000)]))).toBe(ROWS);
  members[2][members[2].length - 6] ^= 1;
  expect(await failure(rowsInOrder(Buffer.concat(members)))).toMatch(/^MALFORMED_INPUT: .*gzip/);
});

test("without its thread, Zstandard is inflated here", async () => {
  expect(await rowsInOrder(storedZstd(CSV), { pumpPath: join(bundles, "absent.mjs") })).toBe(ROWS);
});

test.skipIf(process.platform === "win32")(
  "a pipe loses no byte when a thread takes it over, and need not end",
  async () => {
    // The reader dawdles until the thread has the pipe, and then leaves while the pipe is open.
    const script = `
    const { standardInput } = await import(${JSON.stringify(join(bundles, "standard-input.mjs"))});
    let [count, wrong] = [0, 0];
    for await (const chunk of standardInput({ spareCore: true, tuning: { pumpPath: ${JSON.stringify(pumpPath)} } })) {
      if (!process.stdin.destroyed) await new Promise((resolve) => setTimeout(resolve, count > 2e6 ? 30 : 0));
      for (const byte of chunk) if (byte !== 1 + (count++ % 251)) wrong++;
      if (count > 2e7) break;
    }
    console.log(JSON.stringify({ wrong, taken: count > 2e7 }));`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", script]);
    child.stdin.on("error", () => undefined);
    child.stdin.write(
      Buffer.alloc(
        23_000_000,
        Uint8Array.from({ length: 251 }, (_, i) => i + 1),
      ),
    );
    const [output] = await Promise.all([text(child.stdout), once(child, "exit")]);
    expect(JSON.parse(output)).toEqual({ wrong: 0, taken: true });
  },
  30_000,
);

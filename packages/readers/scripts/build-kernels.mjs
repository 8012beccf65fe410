// Compiles each assembly/<name>.ts to src/<name>/kernel.generated.ts. Folders in assembly/ hold shared code.

import { readdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort=";

for (const file of readdirSync("assembly").filter((name) => name.endsWith(".ts"))) {
  const { error } = await asc.main([`assembly/${file}`, "--outFile", "kernel.wasm", ...FLAGS.split(" ")], {
    stderr: process.stderr,
    writeFile(_name, wasm) {
      const source = `export const KERNEL: string = "${Buffer.from(wasm).toString("base64")}";\n`;
      writeFileSync(`src/${basename(file, ".ts")}/kernel.generated.ts`, source);
    },
  });
  if (error) throw error;
}

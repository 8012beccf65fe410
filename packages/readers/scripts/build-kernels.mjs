// Compiles each assembly/<name>.ts of the package in the working directory. The result is kernel.generated.ts, in
// the folder under src/ that has the same name. Folders in assembly/ hold shared code.

import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import asc from "assemblyscript/asc";

const FLAGS = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --use abort=";
/** A kernel's constants must end where the guests' part of its memory starts. */
const LIMIT = "--lowMemoryLimit 16384";

const sources = existsSync("assembly") ? readdirSync("assembly").filter((file) => file.endsWith(".ts")) : [];
const paths = readdirSync("src", { recursive: true }).sort((a, b) => a.length - b.length);

for (const file of sources) {
  const name = basename(file, ".ts");
  const folder = join("src", paths.find((path) => basename(path) === name) ?? name);
  const options = `--outFile kernel.wasm ${FLAGS} ${LIMIT}`.split(" ");
  const { error } = await asc.main([`assembly/${file}`, ...options], {
    stderr: process.stderr,
    writeFile(_name, wasm) {
      const source = `export const KERNEL: string = "${Buffer.from(wasm).toString("base64")}";\n`;
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, "kernel.generated.ts"), source);
    },
  });
  if (error) throw error;
}

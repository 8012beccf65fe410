import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeSparkFiles } from "./exchange.js";
import { engine, session, sparkRows } from "./spark.js";

const folder = fileURLToPath(new URL("../fixtures", import.meta.url));
rmSync(folder, { recursive: true, force: true });
await writeSparkFiles(sparkRows, folder);
for await (const stream of session.execute({ sql: "SELECT 42" }))
  writeFileSync(join(folder, "forty-two.arrows"), stream);
await Promise.all([engine.close(), session.close()]);

// Spark puts a random id in each name, which would make every run a rename.
for (const name of readdirSync(folder, { recursive: true })) {
  if (name.endsWith(".crc")) rmSync(join(folder, name));
  else renameSync(join(folder, name), join(folder, name.replace(/-[\da-f-]{36}-c000/, "")));
}

import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../../", import.meta.url));
export const DIST: string = join(ROOT, "dist");
export const TSC: string = join(ROOT, "packages/release/node_modules/typescript/bin/tsc");

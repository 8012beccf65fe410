import { fileURLToPath } from "node:url";

/** A file that `npm run build` made. */
export function built(path: string): string {
  return fileURLToPath(new URL(`../../../dist/${path}`, import.meta.url));
}

// The package's own entry compiles WebAssembly as it loads, which a Worker refuses. These files have none.

declare module "hyparquet-compressors/src/brotli.js" {
  export { decompressBrotli } from "hyparquet-compressors";
}

declare module "hyparquet-compressors/src/brotli.streams.js" {
  export class BrotliOutput {}
}

// Decompresses blocks of Zstandard (RFC 8878) and of Snappy. The WebAssembly builds of zstd on npm ran at about
// half the speed of the native library, which made inflating most of a scan. Frames are read in src/compression.
//
// A function that finds damage returns 0, which is never an address. Damage may also trap, by reading outside the
// memory, but it never writes further than `SPILL` bytes past the end that it was given.

export { finishHash, hashStripes, startHash } from "./compression/checksum";
export { prepareCopies } from "./compression/copy";
export { BLOCK, FREE, SPILL } from "./compression/layout";
export { decodeSnappy } from "./compression/snappy";
export { decodeBlock, startFrame } from "./compression/zstd";

// The kernel's memory, after its constants. The addresses are constants so that they cost no registers.

export const MAX_BLOCK_BYTES: i32 = 131_072;
/** Copies move 16 or 32 bytes at a time, so they read and write up to this far past their end. */
export const SPILL: i32 = 64;

export const PATTERNS: u32 = 16_384;
export const COUNTS: u32 = PATTERNS + 512;
export const WEIGHTS: u32 = COUNTS + 512;
export const WEIGHT_STATES: u32 = WEIGHTS + 512;
export const LITERAL_STATES: u32 = WEIGHT_STATES + 512;
export const MATCH_STATES: u32 = LITERAL_STATES + 4096;
export const OFFSET_STATES: u32 = MATCH_STATES + 4096;
export const HUFFMAN_CODES: u32 = OFFSET_STATES + 2048;
export const LITERALS: u32 = HUFFMAN_CODES + 4096;
/** Where the caller puts a Zstandard block. It is low, so that the address of each of its bits fits 31 bits. */
export const BLOCK: u32 = LITERALS + MAX_BLOCK_BYTES + SPILL;
/** The rest is the caller's. */
export const FREE: u32 = BLOCK + MAX_BLOCK_BYTES + SPILL;

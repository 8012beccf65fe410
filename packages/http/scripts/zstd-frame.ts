/** A Zstandard frame of one block that is stored as it is, which may hold up to 128 KiB. */
export function zstdFrame(content: string | Uint8Array): Uint8Array {
  const bytes = Buffer.from(content);
  // The magic number, a descriptor for a size of four bytes, that size, and the header of a last block.
  const head = Buffer.from("28b52ffda000000000000000", "hex");
  head.writeUInt32LE(bytes.length, 5);
  head.writeUIntLE((bytes.length << 3) | 1, 9, 3);
  return Buffer.concat([head, bytes]);
}

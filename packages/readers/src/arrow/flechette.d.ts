// flechette's decoders of metadata. Its entry point decodes only whole tables that are held in memory.

declare module "@uwdata/flechette/src/util/read.js" {
  export type Read<T> = (bytes: Uint8Array, offset: number) => T;
  /** Reads the field in a slot of a flatbuffer table. */
  export type Table = <T>(slot: number, read: Read<T>, fallback?: T) => T;
  export function readObject(bytes: Uint8Array, offset: number): Table;
  export function readVector<T>(bytes: Uint8Array, offset: number, stride: number, read: Read<T>): T[];
  export const readOffset: Read<number>;
  export const readString: Read<string>;
  export const readBoolean: Read<boolean>;
  export const readUint8: Read<number>;
  export const readInt16: Read<number>;
  export const readInt32: Read<number>;
  export const readInt64: Read<number>;
}

declare module "@uwdata/flechette/src/decode/data-type.js" {
  import type { DataType, Field } from "@uwdata/flechette";
  export function decodeDataType(
    bytes: Uint8Array,
    offset: number,
    typeId: number,
    children: Field[],
  ): DataType;
}

declare module "@uwdata/flechette/src/decode/metadata.js" {
  export function decodeMetadata(bytes: Uint8Array, offset: number): Map<string, string>;
}

declare module "@uwdata/flechette/src/decode/block.js" {
  export function decodeBlocks(
    bytes: Uint8Array,
    offset: number,
  ): { readonly offset: number; readonly bodyLength: number }[];
}

declare module "@uwdata/flechette/src/decode/record-batch.js" {
  export function decodeRecordBatch(
    bytes: Uint8Array,
    offset: number,
    version: number,
  ): import("@uwdata/flechette").RecordBatch;
}

declare module "@uwdata/flechette/src/constants.js" {
  export { Type } from "@uwdata/flechette";
}

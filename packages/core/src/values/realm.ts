// Jest, `node:vm` and iframes have their own `Date`, `Map` and typed arrays, which `instanceof` does not know.

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (tagOf(value) === "[object Date]" && "getTime" in (value as object));
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (tagOf(value) === "[object Map]" && Symbol.iterator in (value as object));
}

/** Node's `Buffer` too. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || typedArrayName(value) === "Uint8Array";
}

/** Such as "Float64Array", or undefined for anything but a typed array. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) && "length" in value
    ? (value as Uint8Array)[Symbol.toStringTag]
    : undefined;
}

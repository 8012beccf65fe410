const LARGEST_KEPT = 1 << 20;

/**
 * A work array that all sketches share, so that none pays for its own. The result lends one of at least
 * the length asked for, whose content lasts until the next call. An outsize one is not kept.
 */
export function scratch<Slots extends { readonly length: number }>(
  create: new (length: number) => Slots,
): (length: number) => Slots {
  let kept = new create(0);
  return (length: number): Slots => {
    if (length > LARGEST_KEPT) return new create(length);
    if (length > kept.length) kept = new create(Math.min(2 * length, LARGEST_KEPT));
    return kept;
  };
}

/**
 * A shared work array of fixed length, as a function that a hot loop calls first. V8 inlines the call and then
 * knows the array's address and length, which makes such loops twice as fast. Of any other array it reads
 * both anew at each step, and a bundler hides a plain top-level constant from it by making it a variable.
 */
export function pinned<Slots>(create: new (length: number) => Slots, length: number): () => Slots {
  return pin(new create(length));
}

/** As `pinned`, for a second view of the same memory. */
export function pin<View>(view: View): () => View {
  return () => view;
}

export function bufferOf(array: () => ArrayBufferView): ArrayBufferLike {
  return array().buffer;
}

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

// All the runs of a thread share its heap, so this is the one account that no single `Budget` can keep.

const BYTES_BETWEEN_CHECKS = 262_144;

let check: (() => void) | undefined;
let unchecked = 0;

/** `checkHeap` may throw, to end the run that is taking memory. */
export function onHeapGrowth(checkHeap: () => void): void {
  check = checkHeap;
}

export function noteHeapGrowth(bytes: number): void {
  unchecked += bytes;
  if (unchecked < BYTES_BETWEEN_CHECKS) return;
  unchecked = 0;
  check?.();
}

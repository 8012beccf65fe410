import { ADDRESS_BITS, MAX_RANK } from "./parameters.js";
import { blockCoupons } from "./vector-coupons.js";

/** A byte for each of 2^lgK addresses: the highest rank seen there, or 0. */
export type Registers = Uint8Array;

export function raise(registers: Registers, coupon: number): void {
  const index = coupon & (registers.length - 1);
  const rank = coupon >>> ADDRESS_BITS;
  if (rank > registers[index]) registers[index] = rank;
}

/** `raise` for `blockCoupons` from `start` to `end` - 1. */
export function raiseBlock(registers: Registers, start: number, end: number): void {
  const coupons = blockCoupons();
  const mask = registers.length - 1;
  const addressBits = ADDRESS_BITS;
  for (let i = start; i < end; i++) {
    const coupon = coupons[i];
    if (coupon >>> addressBits > registers[coupon & mask]) registers[coupon & mask] = coupon >>> addressBits;
  }
}

/** Takes in as many registers or more. The result is what the same coupons would have made of `registers`. */
export function fold(registers: Registers, others: Registers): void {
  const mask = registers.length - 1;
  for (let i = 0; i < others.length; i++) {
    const difference = others[i] - registers[i & mask];
    // The larger of the two, without a branch that would be a coin toss.
    registers[i & mask] += difference & ~(difference >> 31);
  }
}

export function lowestOf(registers: Registers): number {
  let lowest = MAX_RANK;
  for (let i = 0; i < registers.length && lowest > 0; i++) if (registers[i] < lowest) lowest = registers[i];
  return lowest;
}

/** How many registers hold each rank. */
export function histogramOf(registers: Registers): number[] {
  const counts = new Array<number>(MAX_RANK + 1).fill(0);
  for (let i = 0; i < registers.length; i++) counts[registers[i]]++;
  return counts;
}

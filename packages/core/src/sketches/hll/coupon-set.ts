import { NO_COUPON } from "./coupons.js";

const FIRST_SLOTS = 8;
/** A table that is no emptier than this is kept for the next group, which is likely to be of about its size. */
const KEPT_SLOTS_PER_COUPON = 16;

/** Drawn in each process, so that no stored sketch can be made to crowd one slot. No result depends on it. */
const MULTIPLIER = /* @__PURE__ */ Math.floor(Math.random() * 2 ** 32) | 1;

/** Distinct coupons, found by linear probing. A plain array, since a typed one costs 200 bytes while empty. */
export class CouponSet {
  #slots = freeSlots(FIRST_SLOTS);
  size = 0;

  /** The coupons in no order, with `NO_COUPON` between them. */
  get slots(): readonly number[] {
    return this.#slots;
  }

  add(coupon: number): void {
    if (coupon === NO_COUPON || !place(this.#slots, coupon) || 2 * ++this.size <= this.#slots.length) return;
    const grown = freeSlots(4 * this.#slots.length);
    for (const held of this.#slots) if (held !== NO_COUPON) place(grown, held);
    this.#slots = grown;
  }

  clear(): void {
    if (this.#slots.length > KEPT_SLOTS_PER_COUPON * (this.size + 1)) this.#slots = freeSlots(FIRST_SLOTS);
    else for (let slot = 0; slot < this.#slots.length; slot++) this.#slots[slot] = NO_COUPON;
    this.size = 0;
  }

  sorted(): Uint32Array {
    return new Uint32Array(this.#slots.filter((coupon) => coupon !== NO_COUPON)).sort();
  }
}

function freeSlots(length: number): number[] {
  return new Array<number>(length).fill(NO_COUPON);
}

/** False if the coupon was there already. */
function place(slots: number[], coupon: number): boolean {
  const mask = slots.length - 1;
  let slot = Math.imul(coupon, MULTIPLIER) >>> Math.clz32(mask);
  for (; slots[slot] !== NO_COUPON; slot = (slot + 1) & mask) if (slots[slot] === coupon) return false;
  slots[slot] = coupon;
  return true;
}

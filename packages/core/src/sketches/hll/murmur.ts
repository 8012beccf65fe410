// MurmurHash3 (x64, 128 bits) with DataSketches' seed, cut down to a coupon. assembly/hll.ts does the same for many
// values at once. V8 compiles a BigInt that is wrapped at each step, and kept in a typed array, to a machine word.

import { bufferOf, pin, pinned } from "../../sort/scratch.js";
import { ADDRESS_BITS, MAX_RANK } from "./parameters.js";

/** The two halves of the hash, then the two lanes of the block at hand. */
const lanes = /* @__PURE__ */ pinned(BigUint64Array, 4);
const laneWords = /* @__PURE__ */ pin(/* @__PURE__ */ new Int32Array(/* @__PURE__ */ bufferOf(lanes)));
const block = /* @__PURE__ */ pin(/* @__PURE__ */ new Uint8Array(/* @__PURE__ */ bufferOf(lanes), 16));

/** The coupon of the eight bytes of a 64-bit key. */
export function couponOfKey(low: number, high: number): number {
  const words = laneWords();
  begin();
  words[4] = low;
  words[5] = high;
  words[6] = 0;
  words[7] = 0;
  return finish(8);
}

export function couponOfBytes(bytes: Uint8Array, start: number, end: number): number {
  const next = block();
  begin();
  let at = start;
  for (; at + 16 <= end; at += 16) {
    for (let i = 0; i < 16; i++) next[i] = bytes[at + i];
    mixBlock();
  }
  lanes()[2] = 0n;
  lanes()[3] = 0n;
  for (let i = 0; at + i < end; i++) next[i] = bytes[at + i];
  return finish(end - start);
}

function begin(): void {
  lanes()[0] = 9001n;
  lanes()[1] = 9001n;
}

function mixBlock(): void {
  const state = lanes();
  const h1 = BigInt.asUintN(64, state[0] ^ mixFirst(state[2]));
  const h2 = BigInt.asUintN(64, state[1] ^ mixSecond(state[3]));
  state[0] = BigInt.asUintN(64, (((h1 << 27n) | (h1 >> 37n)) + state[1]) * 5n + 0x52dce729n);
  state[1] = BigInt.asUintN(64, (((h2 << 31n) | (h2 >> 33n)) + state[0]) * 5n + 0x38495ab5n);
}

/** The block holds the last 0 to 15 bytes, padded with zeros. */
function finish(length: number): number {
  const state = lanes();
  const words = laneWords();
  state[0] = BigInt.asUintN(64, state[0] ^ mixFirst(state[2]));
  state[1] = BigInt.asUintN(64, state[1] ^ mixSecond(state[3]));
  words[0] ^= length;
  words[2] ^= length;
  const sum = BigInt.asUintN(64, state[0] + state[1]);
  const second = avalanche(BigInt.asUintN(64, sum + state[1]));
  state[0] = BigInt.asUintN(64, avalanche(sum) + second);
  state[1] = BigInt.asUintN(64, state[0] + second);
  const zeros = words[3] === 0 ? 32 + Math.clz32(words[2]) : Math.clz32(words[3]);
  return (words[0] & ((1 << ADDRESS_BITS) - 1)) | (Math.min(zeros + 1, MAX_RANK) << ADDRESS_BITS);
}

function mixFirst(lane: bigint): bigint {
  const k = BigInt.asUintN(64, lane * 0x87c37b91114253d5n);
  return BigInt.asUintN(64, ((k << 31n) | (k >> 33n)) * 0x4cf5ad432745937fn);
}

function mixSecond(lane: bigint): bigint {
  const k = BigInt.asUintN(64, lane * 0x4cf5ad432745937fn);
  return BigInt.asUintN(64, ((k << 33n) | (k >> 31n)) * 0x87c37b91114253d5n);
}

function avalanche(h: bigint): bigint {
  const once = BigInt.asUintN(64, (h ^ (h >> 33n)) * 0xff51afd7ed558ccdn);
  const twice = BigInt.asUintN(64, (once ^ (once >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return BigInt.asUintN(64, twice ^ (twice >> 33n));
}

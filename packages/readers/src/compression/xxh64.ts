// The plain path beside assembly/compression/checksum.ts.

import { concatBytes } from "@ballpark/core";

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE_BYTES = 32;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => wrap(value << by) | (wrap(value) >> (64n - by));
const round = (lane: bigint, word: bigint): bigint => wrap(rotate(lane + word * P2, 31n) * P1);

export class Xxh64 {
  readonly #lanes = BigUint64Array.of(P1 + P2, P2, 0n, -P1);
  #rest = new Uint8Array(0);
  #length = 0;

  update(more: Uint8Array): void {
    const bytes = new Uint8Array(concatBytes([this.#rest, more]));
    const whole = bytes.length - (bytes.length % STRIPE_BYTES);
    const words = new BigUint64Array(bytes.buffer, 0, whole / 8);
    for (let i = 0; i < words.length; i++) this.#lanes[i % 4] = round(this.#lanes[i % 4], words[i]);
    this.#rest = bytes.slice(whole);
    this.#length += more.length;
  }

  lowHalf(): number {
    const [a, b, c, d] = this.#lanes;
    const sum = rotate(a, 1n) + rotate(b, 7n) + rotate(c, 12n) + rotate(d, 18n);
    const merged = this.#lanes.reduce((hash, lane) => (hash ^ round(0n, lane)) * P1 + P4, sum);
    let hash = (this.#length < STRIPE_BYTES ? P5 : merged) + BigInt(this.#length);
    const rest = new DataView(this.#rest.buffer);
    let at = 0;
    for (; at + 8 <= rest.byteLength; at += 8)
      hash = rotate(hash ^ round(0n, rest.getBigUint64(at, true)), 27n) * P1 + P4;
    for (; at + 4 <= rest.byteLength; at += 4)
      hash = rotate(hash ^ (BigInt(rest.getUint32(at, true)) * P1), 23n) * P2 + P3;
    for (; at < rest.byteLength; at++) hash = rotate(hash ^ (BigInt(rest.getUint8(at)) * P5), 11n) * P1;
    hash = wrap(hash);
    hash = wrap((hash ^ (hash >> 33n)) * P2);
    hash = wrap((hash ^ (hash >> 29n)) * P3);
    return Number(BigInt.asUintN(32, hash ^ (hash >> 32n)));
  }
}

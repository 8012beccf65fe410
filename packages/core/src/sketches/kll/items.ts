// All three item types are held as keys: a BIGINT as itself, a FLOAT or DOUBLE as a flipped double.

import { copyKey, flipDouble, type Keys } from "../../sort/keys.js";
import { int64ToNumber, int64Words, setInt64 } from "../../values/vector.js";

export type Item = number | bigint;

const double = /* @__PURE__ */ new Float64Array(1);
const doubleWords = /* @__PURE__ */ int64Words(double);
const integer = /* @__PURE__ */ new BigInt64Array(1);
const integerWords = /* @__PURE__ */ int64Words(integer);

/** An integer item may be a number, which spares its caller a BigInt. */
export function setItem(keys: Keys, index: number, item: Item, floating: boolean): void {
  if (typeof item === "bigint") {
    integer[0] = item;
    copyKey(integerWords, 0, keys, index);
  } else if (floating) {
    double[0] = item;
    flipDouble(doubleWords, 0, keys, index);
  } else {
    setInt64(keys, index, item);
  }
}

export function itemAt(keys: Keys, index: number, floating: boolean): Item {
  if (floating) return numberAt(keys, index, true);
  copyKey(keys, index, integerWords, 0);
  return integer[0];
}

/** The nearest double to an item. */
export function numberAt(keys: Keys, index: number, floating: boolean): number {
  if (!floating) return int64ToNumber(keys, index);
  flipDouble(keys, index, doubleWords, 0);
  return double[0];
}

/** Integer keys as those of the nearest doubles, which keeps their order. */
export function widenKeys(keys: Keys): Keys {
  const widened = new Int32Array(keys.length);
  for (let i = 0; 2 * i < keys.length; i++) setItem(widened, i, int64ToNumber(keys, i), true);
  return widened;
}

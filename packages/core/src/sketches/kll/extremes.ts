import { copyKey, isBelow, type Keys, SIGN_BIT } from "../../sort/keys.js";
import { MAX, MIN } from "./image.js";
import { numberAt, setItem } from "./items.js";

/** The largest and the smallest key, which any value replaces. */
const UNSET = /* @__PURE__ */ Int32Array.of(-1, 0x7fffffff, 0, SIGN_BIT);

/** The exact minimum and maximum. Every value passes through here, so each type has a loop of its own. */
export class Extremes {
  /** At `MIN` and `MAX`. */
  readonly keys: Keys = new Int32Array(UNSET);
  /** The same as numbers, for FLOAT and DOUBLE. They start as NaN, with which no comparison holds. */
  #least = NaN;
  #most = NaN;

  clear(): void {
    this.keys.set(UNSET);
    this.#least = NaN;
    this.#most = NaN;
  }

  /** Never true of an integer sketch, or of NaN. */
  spans(value: number): boolean {
    return value >= this.#least && value <= this.#most;
  }

  /** Of 0 and -0, the first to come stays. */
  coverDouble(value: number): void {
    if (!(value >= this.#least)) {
      this.#least = value;
      setItem(this.keys, MIN, value, true);
    }
    if (!(value <= this.#most)) {
      this.#most = value;
      setItem(this.keys, MAX, value, true);
    }
  }

  /** False, with nothing changed, if one of them is NaN. There is at least one. */
  coverDoubles(values: Float64Array, start: number, end: number): boolean {
    let least = values[start];
    let most = least;
    for (let i = start; i < end; i++) {
      const value = values[i];
      if (value > most) most = value;
      else if (!(value >= least)) {
        if (Number.isNaN(value)) return false;
        least = value;
      }
    }
    this.coverDouble(least);
    this.coverDouble(most);
    return true;
  }

  /** There is at least one. */
  coverIntegers(keys: Keys, start: number, end: number): void {
    // With its top bit inverted, the unsigned low word compares as a signed one.
    let leastHigh = keys[2 * start + 1];
    let leastLow = keys[2 * start] ^ SIGN_BIT;
    let mostHigh = leastHigh;
    let mostLow = leastLow;
    let least = start;
    let most = start;
    for (let i = start + 1; i < end; i++) {
      const high = keys[2 * i + 1];
      const low = keys[2 * i] ^ SIGN_BIT;
      // `|` and `&` make one branch of each test. Apart, the test of the high word is often a coin toss.
      if (+(high < leastHigh) | (+(high === leastHigh) & +(low < leastLow))) {
        leastHigh = high;
        leastLow = low;
        least = i;
      } else if (+(high > mostHigh) | (+(high === mostHigh) & +(low > mostLow))) {
        mostHigh = high;
        mostLow = low;
        most = i;
      }
    }
    if (isBelow(keys, least, this.keys, MIN)) copyKey(keys, least, this.keys, MIN);
    if (isBelow(this.keys, MAX, keys, most)) copyKey(keys, most, this.keys, MAX);
  }

  /** Takes in the extremes of another sketch, which is not empty. */
  cover(extremes: Keys, floating: boolean): void {
    if (!floating) this.coverIntegers(extremes, MIN, MAX + 1);
    else for (const index of [MIN, MAX]) this.coverDouble(numberAt(extremes, index, true));
  }
}

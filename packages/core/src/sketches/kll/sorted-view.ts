import { isBelow, type Keys, keyCount, mergeKeys } from "../../sort/keys.js";
import { firstIndex } from "../../sort/search.js";
import { type Image, MAX, MIN } from "./image.js";
import { type Item, itemAt, setItem } from "./items.js";
import { sortedCopy } from "./levels.js";

/** Up to this count DataSketches rounds p·n to as many parts, so that 0.07 of 100 is 7. */
const ROUNDING = 1e7;

const probe = /* @__PURE__ */ new Int32Array(2);

/**
 * Answers from an image that is not empty, as DataSketches Java does by its inclusive rule. Like Java, it
 * gives the first and the last rank to the minimum and maximum, even if compaction has dropped them.
 */
export class SortedView {
  readonly #image: Image;
  readonly #floating: boolean;
  readonly #levels: Keys[];
  readonly #items: Keys;

  /** `allocate` gives the room in which level 0 is sorted. */
  constructor(image: Image, floating: boolean, allocate: (count: number) => Keys) {
    this.#image = image;
    this.#floating = floating;
    this.#levels = image.levels.map((level, h) => (h === 0 ? sortedCopy(level, allocate) : level));
    this.#items = this.#levels.reduce((all, level) => mergeKeys(all, level));
  }

  get count(): number {
    return this.#image.count;
  }

  quantile(percentage: number): Item {
    const { count, extremes } = this.#image;
    const product = percentage * count;
    const rank = Math.ceil(count <= ROUNDING ? Math.round(product * ROUNDING) / ROUNDING : product);
    if (rank <= 1 || rank >= count) return itemAt(extremes, rank <= 1 ? MIN : MAX, this.#floating);
    const items = this.#items;
    if (this.#levels.length === 1) return itemAt(items, rank - 1, this.#floating);
    const index = firstIndex(keyCount(items) - 1, (i) => this.#weightUpTo(items, i) >= rank);
    return itemAt(items, index, this.#floating);
  }

  rank(item: Item): number {
    const { count, extremes } = this.#image;
    // The key of 0 is at or above both zeros.
    setItem(probe, 0, item === 0 ? 0 : item, this.#floating);
    if (isBelow(probe, 0, extremes, MIN)) return 0;
    if (!isBelow(probe, 0, extremes, MAX)) return 1;
    return Math.min(Math.max(this.#weightUpTo(probe, 0), 1), count - 1) / count;
  }

  #weightUpTo(keys: Keys, index: number): number {
    return this.#levels.reduceRight(
      (above, level) => 2 * above + firstIndex(keyCount(level), (i) => isBelow(keys, index, level, i)),
      0,
    );
  }
}

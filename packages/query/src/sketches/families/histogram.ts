import {
  compareDatums,
  type Datum,
  type DigestState,
  isFloating,
  type KllState,
  type SqlType,
} from "@ballpark/core";

export type DigestOrKll = DigestState | KllState;

/** The values above `from` and up to `to`. The first bin holds its `from` too. */
export interface Bin {
  readonly from: Datum;
  readonly to: Datum;
  readonly count: number;
}

/** Tails that widen the range by less hold no outliers. Trimming them would only make the end bins look fuller. */
const OUTLYING = 1.1;

/**
 * At most `bins` bins of equal width, which cover every value. The share `tails` at each end is left out
 * when the width is chosen, so that an outlier stretches only the first or the last bin. So are infinities.
 */
export function histogram(state: DigestOrKll, bins: number, tails = 0): Bin[] {
  const { type, count, min, max } = state;
  if (count === 0) return [];
  const [below, upTo] = isFloating(type) ? state.ranks([-Infinity, largest(type)]) : [0, 1];
  const rangeWithout = (share: number): Datum[] => {
    const inside = [Math.max(share, below + 0.5 / count), Math.min(1 - share, upTo - 0.5 / count)];
    return state.quantiles(inside.map((percentage) => Math.min(Math.max(percentage, 0), 1)));
  };
  const whole = rangeWithout(0);
  const trimmed = tails === 0 ? whole : rangeWithout(tails);
  const [low, high] = widthOf(whole) > OUTLYING * widthOf(trimmed) ? trimmed : whole;
  const inner =
    below < upTo ? Array.from({ length: bins - 1 }, (_, i) => between(type, low, high, i + 1, bins)) : [];
  const edges = [...inner, max].filter(
    (edge, i, all) => i === all.length - 1 || compareDatums(type, edge, all[i + 1]) < 0,
  );
  const totals = [...state.ranks(edges.slice(0, -1)).map((rank) => Math.round(rank * count)), count];
  return edges.map((to, i) => ({
    from: i === 0 ? min : edges[i - 1],
    to,
    count: totals[i] - (totals[i - 1] ?? 0),
  }));
}

function widthOf([low, high]: Datum[]): number {
  return Number(high) - Number(low);
}

function largest(type: SqlType): number {
  return type.kind === "float" ? (2 - 2 ** -23) * 2 ** 127 : Number.MAX_VALUE;
}

/** The value of the type at `step` / `steps` of the way. */
function between(type: SqlType, low: Datum, high: Datum, step: number, steps: number): Datum {
  if (!isFloating(type)) {
    const [from, to] = [BigInt(low as bigint), BigInt(high as bigint)];
    const edge = from + ((to - from) * BigInt(step)) / BigInt(steps);
    return typeof low === "bigint" ? edge : Number(edge);
  }
  const [from, to] = [low as number, high as number];
  // 15 digits drop the noise of the arithmetic, so that an edge is 0.3 and not 0.30000000000000004.
  const edge = Math.min(
    Math.max(Number(((from / steps) * (steps - step) + (to / steps) * step).toPrecision(15)), from),
    to,
  );
  return type.kind === "float" ? Math.fround(edge) : edge;
}

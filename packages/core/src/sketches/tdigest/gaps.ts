// Once a digest has the shape of its stream, a new value need not be sorted. It is enough to count it in the gap
// between two centroids, as weight for the upper one and doubt for the lower, which is several times faster.

import { scratch } from "../../sort/scratch.js";
import { type Centroids, DOUBT, doubtLimit, shareAt, WEIGHT, WIDTH } from "./centroids.js";
import { blockPlaces, blockValues, Places } from "./places.js";

/** A gap takes values until its doubt is this many shares of the limit: at the median, 3/4 of it. */
const SHARES = 3;

const gapPoints = /* @__PURE__ */ scratch(Float64Array);
const gapRooms = /* @__PURE__ */ scratch(Int32Array);
const firstRooms = /* @__PURE__ */ scratch(Int32Array);
const filledRows = /* @__PURE__ */ scratch(Float64Array);
const leftValues = /* @__PURE__ */ scratch(Float64Array);

/** Both last until the next call. */
export interface Filled {
  readonly centroids: Centroids;
  /** The values that lie outside the centroids or in a full gap, and NaN. */
  readonly left: Float64Array;
}

/**
 * Indexing the gaps costs about as much as sorting one value for each, and is wasted on a stream that has moved
 * on, as a sorted one always has. Exact centroids stay exact for as long as they can.
 */
export function suitsGaps({ rows, size, isExact }: Centroids, values: Float64Array, count: number): boolean {
  const sample = values[count >> 1];
  return !isExact && count >= size && !(sample < rows[0] || sample > rows[WIDTH * (size - 1)]);
}

/** Counts what it can of the first `count` values in the gaps of centroids that are not exact. */
export function fillGaps(
  centroids: Centroids,
  values: Float64Array,
  count: number,
  accuracy: number,
): Filled {
  const { size } = centroids;
  const rows = filledRows(WIDTH * size);
  rows.set(centroids.rows);
  const points = gapPoints(size + 1).subarray(0, size + 1);
  // The room in the gap below each point. There is none below the first centroid, or above the last.
  const rooms = gapRooms(size + 1);
  const limit = SHARES * doubtLimit(centroids.total, accuracy);
  for (let i = 0, rank = 0, doubt = 0; i < size; i++) {
    points[i] = rows[WIDTH * i];
    rooms[i] = Math.min(Math.max(limit * shareAt(rank, centroids.total) - doubt, 0), count);
    rank += rows[WIDTH * i + WEIGHT];
    doubt = rows[WIDTH * i + DOUBT];
  }
  points[size] = NaN;
  rooms[size] = 0;
  const roomsBefore = firstRooms(size);
  roomsBefore.set(rooms.subarray(0, size));

  const places = new Places(points);
  const left = leftValues(count);
  let leftCount = 0;
  for (let start = 0; start < count; ) {
    const found = places.find(values, start, count);
    leftCount = fill(found, points, rooms, rows, left, leftCount);
    start += found;
  }
  const total = addTaken(rows, size, roomsBefore, rooms);
  return { centroids: { rows, size, total, isExact: false }, left: left.subarray(0, leftCount) };
}

/** Turns the room taken into weight and doubt. Returns the total weight. */
function addTaken(rows: Float64Array, size: number, roomsBefore: Int32Array, rooms: Int32Array): number {
  let total = rows[WEIGHT];
  for (let i = 1, at = WIDTH; i < size; i++, at += WIDTH) {
    const taken = roomsBefore[i] - rooms[i];
    rows[at - WIDTH + DOUBT] += taken;
    rows[at + WEIGHT] += taken;
    total += rows[at + WEIGHT];
  }
  return total;
}

/** Each value of the block adds to an equal centroid, takes room in its gap, or joins `left`, whose count returns. */
function fill(
  count: number,
  points: Float64Array,
  rooms: Int32Array,
  rows: Float64Array,
  left: Float64Array,
  leftCount: number,
): number {
  const values = blockValues();
  const places = blockPlaces();
  let next = leftCount;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    const place = places[i];
    if (points[place] === value) rows[WIDTH * place + WEIGHT]++;
    else if (rooms[place] > 0 && !Number.isNaN(value)) rooms[place]--;
    else left[next++] = value;
  }
  return next;
}

import { expect, test } from "vitest";
import { TDigest } from "../../src/index.js";
import { DOUBT, doubtLimit, WEIGHT, WIDTH } from "../../src/sketches/tdigest/centroids.js";
import { readImage } from "../../src/sketches/tdigest/image.js";
import { blockPlaces, Places } from "../../src/sketches/tdigest/places.js";
import { below, seeded } from "../support/data.js";

const SPECIAL = [NaN, 0, -0, Infinity, -Infinity, Number.MIN_VALUE, -Number.MAX_VALUE];

const DRAWS = [
  ["both signs", (random) => random() - random()],
  ["timestamps", (random) => 1.7e15 + below(random, 1e9)],
  ["600 decades", (random) => (random() - 0.5) * 10 ** (600 * random() - 300)],
  ["two far clusters", (random) => below(random, 2) * 1e12 + random()],
  ["repeats among others", (random) => (random() < 0.5 ? below(random, 20) / 7 : 3 * random())],
  ["special values", (random) => SPECIAL[below(random, 50)] ?? random() - 0.5],
  ["small integers and a rare -0", (random) => (random() < 1e-4 ? -0 : below(random, 3000) - 1000)],
  ["the ends of 32 bits", (random) => (random() < 0.5 ? -1 : 1) * (2 ** 31 - below(random, 300))],
];

test.each(DRAWS)("finds the place of %s as a count of smaller points does", (_, draw) => {
  const random = seeded(1);
  const drawn = Array.from({ length: 1500 }, () => draw(random)).filter((value) => !Number.isNaN(value));
  const points = Float64Array.from(new Set(drawn)).sort();
  const values = Float64Array.from([
    ...SPECIAL.slice(1),
    ...drawn.slice(0, 100),
    ...points.map(() => draw(random)),
  ]);
  const places = new Places(Float64Array.from([...points, NaN]));
  const probes = values.subarray(0, places.find(values, 0, 400));
  const wrong = probes.filter((value, i) => {
    const place = blockPlaces()[i];
    return points[place - 1] >= value || points[place] < value || !(place >= 0 && place <= points.length);
  });
  expect([probes.length, wrong.length]).toEqual([400, 0]);
});

test.each(DRAWS)("every centroid's bounds hold the true ranks of a long stream of %s", (_, draw) => {
  const random = seeded(2);
  const values = new Float64Array(60_000).map(() => draw(random));
  const digest = new TDigest({ accuracy: 50 });
  digest.addAll(values);
  const { rows, size, total } = readImage(digest.toBytes()).centroids;
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const broken = [];
  for (let i = 0, weight = 0, rank = 0; i < size; i++) {
    const [value, doubt] = [rows[WIDTH * i], rows[WIDTH * i + DOUBT]];
    weight += rows[WIDTH * i + WEIGHT];
    while (sorted[rank] <= value) rank++;
    const holdsHere = sorted[rank - 1] === value && rank >= weight;
    while (sorted[rank] < rows[WIDTH * (i + 1)]) rank++;
    if (!holdsHere || rank > weight + doubt || doubt > doubtLimit(total, 50)) broken.push(value);
  }
  expect([broken, total, digest.count]).toEqual([[], sorted.length, values.length]);
  expect(size).toBeLessThan(8 * 50);
});

// The sketches beside their peers, on values in memory.

import { LIVE_QUESTIONS } from "../../contenders/protocol.js";
import { lognormal, requestPaths, unique, zipf } from "../data/streams.js";
import {
  ballpark,
  distinctInput,
  type Entrant,
  peer,
  quantileInput,
  race,
  topKInput,
} from "../measure/sketches.js";
import { type Figure, type Row, ratioOfAtLeast, under } from "../report/rows.js";
import { type Command, java, python, script } from "../setup/peers.js";

const LENGTH = 10_000_000;
/** For plain arrays and long strings, which take more memory. */
const SHORTER = 2_000_000;
const ROUNDS = 3;
const JAVA = "DataSketches Java";
const CPP = "DataSketches C++";

function npm(): Command {
  return [process.execPath, script("npm")];
}

/** The target is set against the fastest peer. */
function besideFastest(work: string, ours: Figure, peers: readonly Figure[], ratio: number): Row[] {
  return peers
    .toSorted((a, b) => a.amount - b.amount)
    .map((other, place) => ({ work, ours, other, target: place === 0 ? ratioOfAtLeast(ratio) : undefined }));
}

/** One way to give a sketch its values should cost about what its neighbour does. */
function besideNeighbour(work: string, ours: Entrant, neighbour: Entrant, rounds: number): Row {
  const [figure, other] = race([ours, neighbour], rounds);
  return { work, ours: figure, other, target: ratioOfAtLeast(0.8) };
}

export function* kll(rounds = ROUNDS): Iterable<Row> {
  const values = lognormal(LENGTH);
  const doubles = quantileInput("lognormal", values);
  const longs = quantileInput(
    "integers",
    values.map((value) => Math.round(1e6 * value)),
  );
  for (const [method, input, kind] of [
    ["kll-doubles", doubles, "doubles"],
    ["kll-longs", longs, "64-bit integers"],
  ] as const) {
    const entrants = [
      ballpark(method, input),
      peer(JAVA, java(), method, input),
      peer(CPP, python(), method, input),
    ];
    // The error of one pass is a matter of luck, so comparing errors takes more passes than comparing times.
    const [ours, ...peers] = race(
      entrants.map((entrant) => ({ ...entrant, passes: 7 })),
      rounds,
    );
    yield* besideFastest(`KLL \`addAll\`, ${kind}`, ours, peers, 3);
    const [fastest] = peers.toSorted((a, b) => a.amount - b.amount);
    const [ourError, other] = [ours, fastest].map(({ name, error = Number.NaN }) => ({
      name,
      amount: 100 * error,
      unit: "%",
    }));
    yield { work: `KLL rank error, ${kind}`, ours: ourError, other, target: ratioOfAtLeast(1) };
  }
  const method = "kll-one-by-one";
  const [ours, other] = race([ballpark(method, doubles), peer(JAVA, java(), method, doubles)], rounds);
  yield { work: "KLL `add`", ours, other, target: ratioOfAtLeast(1) };
  const floats = quantileInput("floats", values.map(Math.fround));
  const asDoubles = { ...ballpark("kll-doubles", floats), name: "`Float64Array`" };
  yield besideNeighbour("KLL `addAll`, `Float32Array`", ballpark("kll-floats", floats), asDoubles, rounds);
}

export function* tdigest(rounds = ROUNDS): Iterable<Row> {
  const input = quantileInput("lognormal", lognormal(LENGTH));
  const [ours, npmDigest, ddSketch, ...dataSketches] = race(
    [
      ballpark("tdigest", input),
      { ...peer("npm `tdigest`", npm(), "tdigest", input), passes: 1 },
      peer("`@datadog/sketches-js`", npm(), "ddsketch", input),
      peer(JAVA, java(), "tdigest", input),
      peer(CPP, python(), "tdigest", input),
    ],
    rounds,
  );
  const work = "`TDigest.addAll`";
  yield* besideFastest(work, ours, dataSketches, 2);
  yield { work, ours, other: npmDigest, target: ratioOfAtLeast(6) };
  yield { work, ours, other: ddSketch };

  const integers = quantileInput(
    "milliseconds",
    lognormal(SHORTER).map((value) => Math.round(1000 * value)),
  );
  const untyped = { ...ballpark("tdigest-array", integers), name: "without a type" };
  yield besideNeighbour(
    "`TDigest.addAll` of INT, plain array",
    ballpark("tdigest-typed-array", integers),
    untyped,
    rounds,
  );

  const million = { ...quantileInput("million", lognormal(1_000_000)), length: LIVE_QUESTIONS };
  const [live, liveKll] = race(
    [ballpark("tdigest-live", million), { ...ballpark("kll-live", million), name: "KLL" }],
    rounds,
  ).map((figure) => ({ ...figure, amount: figure.amount / 1000, unit: "µs" }));
  yield { work: "`TDigest`, a p99 after each `add`", ours: live, other: liveKll, target: under(100, "µs") };
}

export function* topK(rounds = ROUNDS): Iterable<Row> {
  const ranks = zipf(LENGTH);
  const target = ratioOfAtLeast(1);
  const integers = topKInput("zipf", ranks);
  const [ours, ...peers] = race(
    [
      ballpark("top-k-integers", integers),
      peer("Java `ItemsSketch`", java(), "top-k-integers", integers),
      peer("Java `LongsSketch`", java(), "top-k-longs", integers),
    ],
    rounds,
  );
  for (const other of peers) yield { work: "Top-k `addAll`, integers", ours, other, target };

  const digits = Array.from(ranks, String);
  const strings = topKInput("digits", digits);
  const fewStrings = topKInput("few-digits", digits.slice(0, 100_000));
  const [ourStrings, items, countMin] = race(
    [
      ballpark("top-k-strings", strings),
      peer("Java `ItemsSketch`", java(), "top-k-strings", strings),
      { ...peer("`bloom-filters`", npm(), "count-min", fewStrings), passes: 1 },
    ],
    rounds,
  );
  yield { work: "Top-k `addAll`, strings", ours: ourStrings, other: items, target };
  yield { work: "Top-k `addAll`, strings", ours: ourStrings, other: countMin };

  const paths = topKInput("paths", requestPaths(SHORTER));
  const [listed, single, other] = race(
    [
      ballpark("top-k-paths", paths),
      ballpark("top-k-one-by-one", paths),
      peer("a plain `Map`", npm(), "map", paths),
    ],
    rounds,
  );
  const level = ratioOfAtLeast(0.9);
  yield { work: "Top-k `addAll`, paths", ours: listed, other, target: level };
  yield { work: "Top-k `add`, paths", ours: single, other, target: level };
}

export function* hll(rounds = ROUNDS): Iterable<Row> {
  const ids = unique(SHORTER);
  const addresses = Array.from(ids, (id) => `user${id >>> 0}@example.com`);
  const digits = Array.from(ids, (_, i) => String(i));
  for (const [kind, method, input] of [
    ["64-bit integers", "hll-longs", distinctInput("ids", unique(LENGTH), LENGTH)],
    ["strings of about 26 bytes", "hll-strings", distinctInput("addresses", addresses, SHORTER)],
    ["strings of up to 7 bytes", "hll-strings", distinctInput("counter", digits, SHORTER)],
  ] as const) {
    const entrants = [ballpark(method, input), peer(JAVA, java(), method, input)];
    const [ours, other] = race(
      entrants.map((entrant) => ({ ...entrant, passes: 7 })),
      rounds,
    );
    yield { work: `HLL \`addAll\`, ${kind}`, ours, other, target: ratioOfAtLeast(1) };
  }
}

// Each sketch beside itself: on ten times the values, and on awkward ones.

import { lognormal, shapesOf, zipf } from "../data/streams.js";
import { ballpark, type Input, type Method, quantileInput, race, topKInput } from "../measure/sketches.js";
import { type Figure, type Row, ratioOfAtLeast } from "../report/rows.js";

const LENGTH = 1_000_000;
const LINEAR = ratioOfAtLeast(0.8);
const NO_CLIFF = ratioOfAtLeast(0.25);

const SKETCHES = [
  { sketch: "KLL", method: "kll-doubles", stream: lognormal, inputOf: quantileInput },
  { sketch: "t-digest", method: "tdigest", stream: lognormal, inputOf: quantileInput },
  { sketch: "Top-k", method: "top-k-integers", stream: zipf, inputOf: topKInput },
] as const;

function raceInputs(method: Method, inputs: readonly Input[], rounds: number): Figure[] {
  return race(
    inputs.map((input) => ({ ...ballpark(method, input), warmUpSeconds: 0.25 })),
    rounds,
  );
}

export function* shapes(rounds = 3): Iterable<Row> {
  for (const { sketch, method, stream, inputOf } of SKETCHES) {
    const streams = Object.entries({
      "ten times the values": stream(10 * LENGTH),
      ...shapesOf(stream(LENGTH)),
    });
    const inputs = streams.map(([, values], i) => inputOf(`shape-${i}`, values));
    const figures = raceInputs(method, inputs, rounds).map((figure, i) => ({
      ...figure,
      name: streams[i][0],
    }));
    const [longer, other, ...awkward] = figures;
    for (const ours of [longer, ...awkward]) {
      yield { work: `${sketch}, ${ours.name}`, ours, other, target: ours === longer ? LINEAR : NO_CLIFF };
    }
  }

  const shared = "x".repeat(100);
  const digits = Array.from(zipf(LENGTH), String);
  const prefixed = digits.map((item) => shared + item);
  const suffixed = digits.map((item) => item + shared);
  const inputs = [topKInput("prefixed", prefixed), topKInput("suffixed", suffixed)];
  const [ours, other] = raceInputs("top-k-strings", inputs, rounds);
  yield {
    work: "Top-k, strings with one 100-byte prefix",
    ours,
    other: { ...other, name: "as a suffix" },
    target: NO_CLIFF,
  };
}

import {
  compete,
  LIVE_QUESTIONS,
  type Method,
  PERCENTAGES,
  readNumbers,
  readSharedStrings,
  readStrings,
  TOP,
} from "./protocol.js";

const { HllSketch, KllSketch, TDigest, TopKSketch }: typeof import("ballpark") = await import(
  process.argv[2]
);

function topK(read: (path: string) => Iterable<string | number>, type: string): Method {
  return (path) => {
    const items = read(path);
    return () => {
      const sketch = new TopKSketch<string | number>({ type });
      sketch.addAll(items);
      return sketch.top(TOP);
    };
  };
}

interface Quantiles {
  add(value: number): void;
  addAll(values: Iterable<number>): void;
  quantiles(percentages: Iterable<number>): number[] | null;
}

function quantiles(read: (path: string) => Iterable<number>, create: (seed: number) => Quantiles): Method {
  return (path) => {
    const values = read(path);
    return (seed) => {
      const sketch = create(seed);
      sketch.addAll(values);
      return sketch.quantiles(PERCENTAGES) ?? [];
    };
  };
}

function live(create: (seed: number) => Quantiles): Method {
  return (path) => {
    const values = readNumbers(path);
    return (seed) => {
      const sketch = create(seed);
      sketch.addAll(values.subarray(0, -LIVE_QUESTIONS));
      for (const value of values.subarray(-LIVE_QUESTIONS)) {
        sketch.add(value);
        sketch.quantiles([0.99]);
      }
      return sketch.quantiles(PERCENTAGES) ?? [];
    };
  };
}

function distinct(read: (path: string) => Iterable<string | bigint>): Method {
  return (path) => {
    const values = read(path);
    return () => {
      const sketch = new HllSketch();
      sketch.addAll(values);
      return [sketch.estimate()];
    };
  };
}

const readArray = (path: string): number[] => Array.from(readNumbers(path));
const readLongs = (path: string): BigInt64Array => BigInt64Array.from(readNumbers(path), BigInt);

compete({
  "kll-doubles": quantiles(readNumbers, (seed) => new KllSketch({ seed })),
  "kll-floats": quantiles(
    (path) => new Float32Array(readNumbers(path)),
    (seed) => new KllSketch({ type: "float", seed }),
  ),
  "kll-live": live((seed) => new KllSketch({ seed })),
  "kll-longs"(path) {
    const values = readLongs(path);
    return (seed) => {
      const sketch = new KllSketch({ type: "bigint", seed });
      sketch.addAll(values);
      return sketch.quantiles(PERCENTAGES)?.map(Number) ?? [];
    };
  },
  "kll-one-by-one"(path) {
    const values = readNumbers(path);
    return (seed) => {
      const sketch = new KllSketch({ seed });
      for (let i = 0; i < values.length; i++) sketch.add(values[i]);
      return sketch.quantiles(PERCENTAGES) ?? [];
    };
  },
  tdigest: quantiles(readNumbers, () => new TDigest()),
  "tdigest-array": quantiles(readArray, () => new TDigest()),
  "tdigest-typed-array": quantiles(readArray, () => new TDigest({ type: "int" })),
  "tdigest-live": live(() => new TDigest()),
  "top-k-integers": topK((path) => new Int32Array(readNumbers(path)), "BIGINT"),
  "top-k-strings": topK(readStrings, "STRING"),
  "top-k-paths": topK(readSharedStrings, "STRING"),
  "top-k-one-by-one"(path) {
    const items = readSharedStrings(path);
    return () => {
      const sketch = new TopKSketch<string>();
      for (let i = 0; i < items.length; i++) sketch.add(items[i]);
      return sketch.top(TOP);
    };
  },
  "hll-longs": distinct(readLongs),
  "hll-strings": distinct(readStrings),
});

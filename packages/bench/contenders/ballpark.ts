import { compete, type Method, PERCENTAGES, readNumbers, readStrings, TOP } from "./protocol.js";

const { KllSketch, TDigest, TopKSketch }: typeof import("ballpark") = await import(process.argv[2]);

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

compete({
  "kll-doubles"(path) {
    const values = readNumbers(path);
    return (seed) => {
      const sketch = new KllSketch({ seed });
      sketch.addAll(values);
      return sketch.quantiles(PERCENTAGES) ?? [];
    };
  },
  "kll-longs"(path) {
    const values = BigInt64Array.from(readNumbers(path), BigInt);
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
  tdigest(path) {
    const values = readNumbers(path);
    return () => {
      const digest = new TDigest();
      digest.addAll(values);
      return digest.quantiles(PERCENTAGES) ?? [];
    };
  },
  "top-k-integers": topK((path) => new Int32Array(readNumbers(path)), "BIGINT"),
  "top-k-strings": topK(readStrings, "STRING"),
});

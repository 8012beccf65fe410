import datadog from "@datadog/sketches-js";
import bloomFilters from "bloom-filters";
import { TDigest } from "tdigest";
import { compete, PERCENTAGES, readNumbers, readSharedStrings, readStrings, TOP } from "./protocol.js";

compete({
  tdigest(path) {
    const values = Array.from(readNumbers(path));
    return () => {
      const digest = new TDigest();
      digest.push(values);
      return digest.percentile(PERCENTAGES);
    };
  },
  ddsketch(path) {
    const values = readNumbers(path);
    return () => {
      const sketch = new datadog.DDSketch();
      for (let i = 0; i < values.length; i++) sketch.accept(values[i]);
      return PERCENTAGES.map((percentage) => sketch.getValueAtQuantile(percentage));
    };
  },
  map(path) {
    const items = readSharedStrings(path);
    return () => {
      const counts = new Map<string, number>();
      for (let i = 0; i < items.length; i++) counts.set(items[i], (counts.get(items[i]) ?? 0) + 1);
      const top = [...counts].sort((a, b) => b[1] - a[1]).slice(0, TOP);
      return top.map(([item, count]) => ({ item, count }));
    };
  },
  "count-min"(path) {
    const items = readStrings(path);
    return () => {
      // Ballpark's bound on the error. The last argument is the chance of passing it, whatever its name says.
      const sketch = new bloomFilters.TopK(TOP, 0.0003, 0.01);
      for (const item of items) sketch.add(item);
      return sketch.values().map(({ value, frequency }) => ({ item: value, count: frequency }));
    };
  },
});

const BLOCKS = "▁▂▃▄▅▆▇█";

/** A column for each value, from `floor` up to the greatest. A missing value is a gap. */
export function sparkline(values: readonly (number | undefined)[], floor = 0): string {
  const span = Math.max(...values.map((value) => value ?? floor)) - floor;
  const blockOf = (value: number): string =>
    BLOCKS[Math.round(((value - floor) / span || 0) * (BLOCKS.length - 1))];
  return values.map((value) => (value === undefined ? " " : blockOf(value))).join("");
}

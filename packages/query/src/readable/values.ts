import { type Datum, type SqlType, toText } from "@ballpark/core";

/** In microseconds. */
const [MILLISECOND, SECOND, MINUTE, HOUR, DAY] = [
  1000n,
  10n ** 6n,
  6n * 10n ** 7n,
  36n * 10n ** 8n,
  864n * 10n ** 8n,
];

/** As JSON and CSV spell it, but for a duration, which is `1m30s` and not `PT1M30S`. */
export function readableValue(type: SqlType, datum: Datum): string {
  if (datum === null) return "NULL";
  return type.kind === "day_time_interval" ? readableDuration(datum as bigint) : toText(type, datum);
}

/** `850µs`, `12.5ms`, `1.2s`, `1h30m`. No digit is lost. */
export function readableDuration(micros: bigint): string {
  if (micros < 0n) return `-${readableDuration(-micros)}`;
  if (micros === 0n) return "0s";
  if (micros < MILLISECOND) return `${micros}µs`;
  if (micros < SECOND) return `${Number(micros) / 1e3}ms`;
  const parts = {
    d: micros / DAY,
    h: (micros % DAY) / HOUR,
    m: (micros % HOUR) / MINUTE,
    s: Number(micros % MINUTE) / 1e6,
  };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount > 0 ? `${amount}${unit}` : ""))
    .join("");
}

/** `p50`, `p99.9`. */
export function percentileName(percentage: number): string {
  return `p${Number((percentage * 100).toPrecision(15))}`;
}

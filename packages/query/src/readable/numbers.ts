// Numbers for people, the same in every locale. `Intl` would slow the start-up.

export function withCommas(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Never rounds a part to nothing, or to the whole. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.0005) return "<0.1%";
  return share < 1 && share >= 0.9995 ? ">99.9%" : `${(share * 100).toFixed(1)}%`;
}

/** Three digits, rounded up, so that the figure is still a bound. */
export function formatBound(share: number): string {
  const decimals = Math.max(2 - Math.floor(Math.log10(share * 100)), 0);
  const scaled = Math.ceil(Number((share * 100 * 10 ** decimals).toPrecision(12)));
  return `${(scaled / 10 ** decimals)
    .toFixed(decimals)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "")}%`;
}

export function formatBytes(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  const power = Math.min(Math.max(Math.floor(Math.log10(bytes / 0.9995) / 3), 0), units.length - 1);
  const size = bytes / 1000 ** power;
  return `${size.toFixed(power > 0 && size < 9.95 ? 1 : 0)} ${units[power]}`;
}

export function formatDuration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 100) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

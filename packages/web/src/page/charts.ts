// Histograms and time series, drawn by uPlot.

import uPlot from "uplot";
import type { Bin, Series } from "../protocol.js";
import { element } from "./dom.js";

const DARK = matchMedia("(prefers-color-scheme: dark)");
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** A function, so that each redraw takes the present theme's colour. */
function colour(name: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

const AXIS: uPlot.Axis = {
  stroke: colour("quiet"),
  grid: { stroke: colour("line"), width: 1 },
  ticks: { show: false },
};
const FROM_ZERO: uPlot.Scale = {
  range: (_, least, most) => [Math.min(least, 0), Math.max(most, 0) * 1.05 || 1],
};
const BARS: uPlot.Series = {
  paths: uPlot.paths.bars?.({ size: [0.85, 60] }),
  fill: colour("mark"),
  width: 0,
  points: { show: false },
};

/** It is drawn once it has a width, which a card far below the screen has not, and follows that width. */
function chart(label: string, options: Omit<uPlot.Options, "width">, data: uPlot.AlignedData): HTMLElement {
  const holder = element("div", { role: "img", ariaLabel: label });
  let plot: uPlot | undefined;
  const redraw = (): void => plot?.redraw(false);
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const size = { width: contentRect.width, height: options.height };
    if (!holder.isConnected) {
      observer.disconnect();
      DARK.removeEventListener("change", redraw);
      plot?.destroy();
    } else if (plot) plot.setSize(size);
    else if (size.width > 0) plot = new uPlot({ ...options, ...size }, data, holder);
  });
  observer.observe(holder);
  DARK.addEventListener("change", redraw);
  return holder;
}

export function histogram(name: string, bins: readonly Bin[]): HTMLElement {
  const showBin = ({ cursor: { idx }, over }: uPlot): void => {
    const bin = bins[idx ?? -1];
    over.title = bin ? `${bin.label}: ${bin.count.toLocaleString("en")}` : "";
  };
  const options: Omit<uPlot.Options, "width"> = {
    height: 96,
    padding: [4, 0, 0, 0],
    legend: { show: false },
    cursor: { x: false, y: false, drag: { x: false }, points: { show: false } },
    scales: { x: { time: false, range: [-0.5, bins.length - 0.5] }, y: FROM_ZERO },
    axes: [{ show: false }, { show: false }],
    series: [{}, BARS],
    hooks: { setCursor: [showBin] },
  };
  return chart(`Histogram of ${name}`, options, [[...bins.keys()], bins.map(({ count }) => count)]);
}

/** Midnight is labelled with its date, and any other tick with its time of day. */
function timeLabels(_: uPlot, ticks: number[]): string[] {
  return ticks.map((seconds) => {
    const [date, time] = new Date(seconds * 1000).toISOString().split(/T|\./);
    return time === "00:00:00" ? date : time.replace(/:00$/, "");
  });
}

/** Counts are bars, and percentiles are lines. Charts of the same times share their cursor. */
export function overTime(times: number[], series: readonly Series[], as: "bars" | "lines"): HTMLElement {
  const lineOf = (i: number): uPlot.Series => ({
    stroke: colour(i === 0 ? "accent" : "tail"),
    width: 1.5,
    points: { size: 4, fill: colour(i === 0 ? "accent" : "tail") },
  });
  const margin = times.length > 1 ? (times[1] - times[0]) / 2 : 1;
  const options: Omit<uPlot.Options, "width"> = {
    height: as === "bars" ? 120 : 160,
    padding: [8, 24, 0, 0],
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    cursor: { y: false, drag: { x: false }, sync: { key: "time" } },
    scales: { x: { range: (_, first, last) => [first - margin, last + margin] }, y: FROM_ZERO },
    axes: [
      { ...AXIS, grid: { show: false }, space: 90, size: 26, values: timeLabels },
      { ...AXIS, values: (_, ticks) => ticks.map(COMPACT.format) },
    ],
    series: [
      { label: "UTC", value: "{YYYY}-{MM}-{DD} {HH}:{mm}:{ss}" },
      ...series.map(({ label }, i) => ({ label, ...(as === "bars" ? BARS : lineOf(i)) })),
    ],
  };
  const label = `${series.map(({ label }) => label).join(" and ")} over time`;
  return chart(label, options, [times, ...series.map(({ values }) => values)]);
}

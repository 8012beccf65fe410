// Draws observed against promised error as an SVG: a panel a sketch, with error on a logarithmic axis, and the
// distinct counts below.

import { COUNTS_HEIGHT, type CountErrors, drawCounts } from "./count-plot.js";
import { COLOURS, dot, element, heading, label, promiseLine } from "./marks.js";
import { percent } from "./rows.js";

export interface Point {
  readonly shape: string;
  readonly size: number;
  readonly isMerged: boolean;
  readonly observed: number;
  readonly promised: number;
}

export interface Panel {
  readonly title: string;
  /** The name of the option that sets the size. */
  readonly parameter: string;
  readonly points: readonly Point[];
}

const PANEL_WIDTH = 300;
const HEIGHT = 390;
const AREA = { left: 66, right: 290, top: 44, bottom: 280 };
/** A logarithmic axis has no zero, so exact answers get a line of their own below it. */
const EXACT_Y = 300;
const LEGEND_Y = 370;

function drawPanel({ title, parameter, points }: Panel, shapes: readonly string[]): string[] {
  const sizes = [...new Set(points.map((point) => point.size))];
  const errors = points.flatMap((point) => [point.observed, point.promised]).filter((error) => error > 0);
  const lowest = Math.floor(Math.log10(Math.min(...errors)));
  const highest = Math.ceil(Math.log10(Math.max(...errors)));
  const slot = (AREA.right - AREA.left) / sizes.length;
  const xOf = (size: number): number => AREA.left + slot * (sizes.indexOf(size) + 0.5);
  const yOf = (error: number): number =>
    error === 0
      ? EXACT_Y
      : AREA.bottom - ((AREA.bottom - AREA.top) * (Math.log10(error) - lowest)) / (highest - lowest);
  const ticks = [0, ...Array.from({ length: highest - lowest + 1 }, (_, i) => 10 ** (lowest + i))];
  const promises = new Map(points.map(({ size, promised }) => [size, promised]));
  const centre = (AREA.left + AREA.right) / 2;
  return [
    heading(centre, title),
    ...ticks.flatMap((tick) => [
      element("line", { x1: AREA.left, x2: AREA.right, y1: yOf(tick), y2: yOf(tick), stroke: "#ddd" }),
      label(AREA.left - 6, yOf(tick), "end", tick === 0 ? "exact" : percent(tick)),
    ]),
    ...[...promises].flatMap(([size, promised]) => [
      promiseLine(xOf(size) - 0.42 * slot, xOf(size) + 0.42 * slot, yOf(promised)),
      label(xOf(size), EXACT_Y + 20, "middle", size.toLocaleString("en-US")),
    ]),
    label(centre, EXACT_Y + 38, "middle", parameter),
    ...points.map(({ shape, size, isMerged, observed }) => {
      const place = shapes.indexOf(shape);
      const offset = 12 * (place - (shapes.length - 1) / 2) + (isMerged ? 2 : -2);
      return dot(xOf(size) + offset, yOf(observed), COLOURS[place], isMerged);
    }),
  ];
}

function drawLegend(shapes: readonly string[]): string[] {
  const xOf = (place: number): number => AREA.left + 110 * place;
  const names = ["promised", ...shapes, "hollow: merged from parts"];
  return [
    promiseLine(xOf(0) - 16, xOf(0) + 4, LEGEND_Y),
    ...shapes.map((_, i) => dot(xOf(i + 1), LEGEND_Y, COLOURS[i], false)),
    dot(xOf(shapes.length + 1), LEGEND_Y, "black", true),
    ...names.map((name, i) => label(xOf(i) + 10, LEGEND_Y, "start", name)),
  ];
}

export function plot(panels: readonly Panel[], counts: readonly CountErrors[]): string {
  const shapes = [...new Set(panels[0].points.map((point) => point.shape))];
  const width = PANEL_WIDTH * panels.length + 10;
  const height = HEIGHT + COUNTS_HEIGHT;
  const parts = [
    element("title", {}, "Observed and promised error of each sketch"),
    element("rect", { width, height, fill: "white" }),
    ...panels.map((panel, i) =>
      element("g", { transform: `translate(${i * PANEL_WIDTH})` }, drawPanel(panel, shapes).join("\n")),
    ),
    ...drawLegend(shapes),
    element("g", { transform: `translate(0 ${HEIGHT})` }, drawCounts(counts).join("\n")),
  ];
  const font = { "font-family": "system-ui, sans-serif", "font-size": 12 };
  const canvas = { xmlns: "http://www.w3.org/2000/svg", width, viewBox: `0 0 ${width} ${height}` };
  return `${element("svg", { ...canvas, ...font }, parts.join("\n"))}\n`;
}

// Draws the races as an SVG: a line for each, with a bar for how many times as fast Ballpark is.

import { type Race, ratioOf } from "./races.js";
import { rounded } from "./rows.js";

const WIDTH = 760;
const ROW = 20;
const TOP = 62;
/** The axis is logarithmic, so that twice as fast and twice as slow are bars of one length. */
const [LEVEL_X, DOUBLING] = [440, 95];
const TICKS = [0.5, 1, 2, 4, 8];
/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
const [AHEAD, BEHIND] = ["#0072b2", "#d55e00"];

function xOf(ratio: number): number {
  return Math.round(LEVEL_X + DOUBLING * Math.min(Math.max(Math.log2(ratio), -1.1), 3));
}

function drawRace(race: Race, place: number): string {
  const ratio = ratioOf(race);
  const y = TOP + place * ROW;
  const [left, right] = [LEVEL_X, xOf(ratio)].sort((a, b) => a - b);
  return [
    `<text x="12" y="${y + 14}">${race.work.replaceAll("`", "")}</text>`,
    `<rect x="${left}" y="${y + 3}" width="${right - left}" height="14" fill="${ratio < 1 ? BEHIND : AHEAD}"/>`,
    `<text x="${right + 5}" y="${y + 14}">${rounded(ratio, 2)}×</text>`,
  ].join("");
}

export function raceChart(races: readonly Race[]): string {
  const drawn = races.filter(({ peers }) => peers.length > 0).sort((a, b) => ratioOf(b) - ratioOf(a));
  const bottom = TOP + drawn.length * ROW;
  const title = "Ballpark's speed beside the faster of DuckDB and Polars";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="system-ui, sans-serif" font-size="12">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="white"/>`,
    `<text x="12" y="24" font-size="15" font-weight="600">${title}</text>`,
    ...TICKS.map(
      (tick) =>
        `<path d="M${xOf(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? "black" : "#ddd"}"/>` +
        `<text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle">${tick === 1 ? "level" : `${tick}×`}</text>`,
    ),
    ...drawn.map(drawRace),
    "</svg>\n",
  ].join("\n");
}

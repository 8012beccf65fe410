// The card of a column, and the card of the course over time.

import type { Card, Item, SketchRecipe, Timeline } from "../protocol.js";
import { histogram, overTime } from "./charts.js";
import { button, element, isolated } from "./dom.js";

export interface Actions {
  filter(condition: string): void;
  plot(measure: string): void;
  save(recipe: SketchRecipe): void;
}

/** Longer figures, such as timestamps, get a line each. */
const LONGEST_FIGURE_ABREAST = 9;

export function columnCard(card: Card, actions: Actions): HTMLElement {
  const { name, type, facts, items, bins, figures, bound, sketch } = card;
  const isLong = figures.some(([, value]) => value.length > LONGEST_FIGURE_ABREAST);
  const terms = figures.map(([term, value]) =>
    element("div", {}, element("dt", {}, term), element("dd", {}, value)),
  );
  return element(
    "article",
    { className: "card", ariaLabel: name },
    element("div", { className: "row" }, element("h3", {}, isolated(name)), element("small", {}, type)),
    element("small", {}, facts),
    ...(items.length > 0 ? [element("div", {}, ...items.map((item) => itemBar(item, actions)))] : []),
    ...(bins.length > 0 ? [histogram(name, bins)] : []),
    element("dl", { className: isLong ? "long" : "" }, ...terms),
    element("footer", { className: "row" }, element("small", {}, bound), ...saveButton(sketch, actions)),
  );
}

function itemBar({ label, count, length, filter }: Item, actions: Actions): HTMLElement {
  const bar = button(
    "item",
    () => filter && actions.filter(filter),
    isolated(label),
    element("span", {}, count),
  );
  bar.disabled = filter === undefined;
  bar.title = filter === undefined ? label : `Show only the rows with ${label}`;
  bar.style.setProperty("--share", `${100 * length}%`);
  return bar;
}

function saveButton(recipe: SketchRecipe | undefined, actions: Actions): HTMLElement[] {
  return recipe ? [button("link", () => actions.save(recipe), "Download sketch")] : [];
}

export function timelineCard(timeline: Timeline, actions: Actions): HTMLElement[] {
  const { title, measures, measure, times, counts, percentiles, bound, sketch } = timeline;
  const choice = element(
    "select",
    {},
    ...measures.map((name) => new Option(name, name, false, name === measure)),
  );
  choice.onchange = () => actions.plot(choice.value);
  return [
    element(
      "div",
      { className: "row" },
      element("h3", {}, isolated(title)),
      ...(measures.length > 0 ? [element("label", {}, "Percentiles of ", choice)] : []),
      element("small", {}, bound),
      ...saveButton(sketch, actions),
    ),
    overTime(times, [counts], "bars"),
    ...(percentiles.length > 0 ? [overTime(times, percentiles, "lines")] : []),
  ];
}

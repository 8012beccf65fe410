// The SVG elements of the accuracy plot.

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
export const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00"];

export function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? Number(value.toFixed(1)) : value}"`,
  );
  return `<${name}${written.join("")}>${content}</${name}>`;
}

export function label(x: number, y: number, anchor: string, text: string): string {
  return element("text", { x, y: y + 4, "text-anchor": anchor }, text);
}

export function dot(cx: number, cy: number, colour: string, isHollow: boolean): string {
  return element("circle", { cx, cy, r: 3, stroke: colour, fill: isHollow ? "white" : colour });
}

export function promiseLine(x1: number, x2: number, y: number): string {
  return element("line", { x1, x2, y1: y, y2: y, stroke: "black", "stroke-width": 2 });
}

export function heading(x: number, title: string): string {
  return element("text", { x, y: 24, "text-anchor": "middle", "font-size": 15, "font-weight": 600 }, title);
}

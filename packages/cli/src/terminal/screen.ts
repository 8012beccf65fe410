type Paint = (text: string) => string;

export type Palette = Readonly<Record<"heading" | "bar" | "note" | "warning" | "error", Paint>>;

export interface Screen {
  readonly width: number;
  readonly palette: Palette;
}

const NARROWEST = 20;

const plain: Paint = (text) => text;

export const PLAIN: Palette = { heading: plain, bar: plain, note: plain, warning: plain, error: plain };

function sgr(code: string): Paint {
  return (text) => `\u001b[${code}m${text}\u001b[0m`;
}

const COLOURED: Palette = {
  heading: sgr("1"),
  bar: sgr("36"),
  note: sgr("2"),
  warning: sgr("33"),
  error: sgr("1;31"),
};

/** Undefined for a file or a pipe. */
export function screenOf(stream: NodeJS.WriteStream): Screen | undefined {
  if (!stream.isTTY) return undefined;
  // A terminal that does not know its size reports 0. `hasColors` honours NO_COLOR and TERM=dumb.
  return { width: Math.max(stream.columns || 80, NARROWEST), palette: stream.hasColors() ? COLOURED : PLAIN };
}

// What passes between the page and its worker. The worker does all the computing and formatting, so the page
// receives text to show and numbers to plot.

/** Values of the command's flags, by the flag's name. */
export type Flags = Readonly<Record<string, string | boolean | readonly string[]>>;

/** Everything that the user has chosen. What the page shows follows from it. */
export interface View {
  readonly files: readonly File[];
  /** How to read the files. */
  readonly flags: Flags;
  /** SQL conditions, all of which a row must pass. */
  readonly filters: readonly string[];
  /** The column whose percentiles are plotted over time. */
  readonly measure?: string;
}

/** A command that makes a sketch of the view, without its files and the view's own flags. */
export interface SketchRecipe {
  readonly command: string;
  readonly flags: Readonly<Record<string, string>>;
  /** The name of the download. */
  readonly file: string;
}

export interface Item {
  readonly label: string;
  /** With its bounds, unless it is exact. */
  readonly count: string;
  /** Of the longest bar, from 0 to 1. */
  readonly length: number;
  /** The condition that keeps this item's rows. */
  readonly filter?: string;
}

export interface Bin {
  readonly label: string;
  readonly count: number;
}

export interface Card {
  readonly name: string;
  readonly type: string;
  readonly facts: string;
  readonly items: readonly Item[];
  readonly bins: readonly Bin[];
  readonly figures: readonly (readonly [name: string, value: string])[];
  /** How far the card can be trusted. */
  readonly bound: string;
  readonly sketch?: SketchRecipe;
}

export interface Timeline {
  readonly title: string;
  /** The columns that could be plotted, and the one that is. */
  readonly measures: readonly string[];
  readonly measure?: string;
  /** The start of each step, in seconds since 1970. */
  readonly times: number[];
  readonly counts: Series;
  readonly percentiles: readonly Series[];
  readonly bound: string;
  readonly sketch: SketchRecipe;
}

export interface Series {
  readonly label: string;
  readonly values: (number | null)[];
}

/** An error or a warning, with a control for each option that it names. */
export interface Notice {
  readonly text: string;
  readonly controls: readonly Control[];
}

export interface Control {
  readonly flag: string;
  /** The value that the message advises. */
  readonly value: string | boolean;
  readonly choices?: readonly (string | boolean)[];
  /** The flag may be given several times, so a new value joins the earlier ones. */
  readonly repeats: boolean;
}

/** With a recipe, the worker makes that sketch. Without one, it describes the view. */
export interface Job {
  readonly view: View;
  readonly recipe?: SketchRecipe;
}

/** What the worker may send while it runs a job. The last is always `done` or `failed`. */
export interface Replies {
  progress: { readonly share?: number; readonly text: string };
  cards: { readonly status: string; readonly cards: readonly Card[] };
  timeline: Timeline;
  command: string;
  warning: Notice;
  download: File;
  done: null;
  failed: Notice;
}

export type Send = <Kind extends keyof Replies>(kind: Kind, content: Replies[Kind]) => void;

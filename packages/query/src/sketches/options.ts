// The options that jobs on sketches share, each declared once. A frontend derives its flags or parameters
// from them and passes on their text, so that every frontend refuses the same values in the same words.

export interface JobOption {
  /** As a request and the library spell it. A flag or a query parameter is its kebab-case. */
  readonly name: string;
  /** The flag's one letter. */
  readonly short?: string;
  /** What stands for the value in a usage line. */
  readonly value: string;
  /** A list has commas between its elements. */
  readonly form: "text" | "integer" | "list";
  /** Whole sentences, with the range and the default. */
  readonly help: string;
  readonly default?: number | string;
  readonly range?: readonly [least: number, most: number];
}

/** Adds the range and the default to the help, so that it never repeats them by hand. */
export function jobOption(declared: JobOption): JobOption {
  const { help, range, default: fallback } = declared;
  const limits = range ? ` From ${range[0]} to ${range[1]}.` : "";
  return { ...declared, help: `${help}${limits}${fallback === undefined ? "" : ` Default: ${fallback}.`}` };
}

export const COLUMN_OPTION: JobOption = {
  name: "column",
  short: "c",
  value: "COLUMN",
  form: "text",
  help: "The column, a field such as request.path, or a SQL expression. Lines of text and tables of one column need none.",
};

export const WHERE_OPTION: JobOption = {
  name: "where",
  value: "CONDITION",
  form: "text",
  help: "Keep the rows that pass this SQL condition.",
};

const GROUP_BY: JobOption = {
  name: "groupBy",
  value: "COLUMNS",
  form: "list",
  help: "Answer for each group of these columns or SQL expressions, each perhaps with AS and a name.",
};

const EVERY: JobOption = {
  name: "every",
  value: "DURATION",
  form: "text",
  help: "Answer for each step of time, such as 30s, 5m, 1h or 1d, aligned in UTC.",
};

const TIME: JobOption = {
  name: "time",
  value: "COLUMN",
  form: "text",
  help: "The column that the steps go by: timestamps, or numbers counted from 1970. Default: the only timestamp column.",
};

/** Which rows are sketched, in which groups. */
export const SELECTION_OPTIONS: readonly JobOption[] = [
  GROUP_BY,
  EVERY,
  TIME,
  WHERE_OPTION,
  {
    name: "weight",
    value: "COLUMN",
    form: "text",
    help: "The column or SQL expression that says how many times a row counts.",
  },
  { name: "type", value: "TYPE", form: "text", help: "Read the column as this SQL type." },
];

/** How saved groups are rolled up into coarser ones. */
export const MERGE_OPTIONS: readonly JobOption[] = [
  {
    ...GROUP_BY,
    value: "KEYS",
    help: "Keep only these keys, and merge the groups that share them. Empty keeps none.",
  },
  { ...EVERY, help: "Merge the steps of time into longer ones: a multiple of the step that was saved." },
  { ...TIME, value: "KEY", help: "The key that the steps go by, if several are times." },
  { ...WHERE_OPTION, help: "Keep the groups whose keys pass this SQL condition." },
];

export const ITEM_TYPE_OPTION: JobOption = {
  name: "type",
  value: "TYPE",
  form: "text",
  help: "The item type of a bare DataSketches image, which does not record one.",
};

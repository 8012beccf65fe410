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
  value: "NAME",
  form: "text",
  help: "The column, or a field such as request.path. Lines of text and tables of one column need none.",
};

export const WHERE_OPTION: JobOption = {
  name: "where",
  value: "CONDITION",
  form: "text",
  help: "Keep the rows that pass this SQL condition.",
};

/** Which rows are sketched, in which groups. */
export const SELECTION_OPTIONS: readonly JobOption[] = [
  { name: "groupBy", value: "NAMES", form: "list", help: "Answer for each group of these columns." },
  WHERE_OPTION,
  { name: "weight", value: "NAME", form: "text", help: "The column that says how many times a row counts." },
  { name: "type", value: "TYPE", form: "text", help: "Read the column as this SQL type." },
];

export const MERGE_OPTIONS: readonly JobOption[] = [];

export const ITEM_TYPE_OPTION: JobOption = {
  name: "type",
  value: "TYPE",
  form: "text",
  help: "The item type of a bare DataSketches image, which does not record one.",
};

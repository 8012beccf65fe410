// Messages that name options. Each frontend has its own spelling of an option, and lacks some altogether, so
// an error or a notice keeps the option as data until a frontend words it:
//
//   advise("Found a word among numbers.", say`read it as text with ${option("type", "string")}`)

/** An option's names. */
export interface OptionName {
  /** In the library, unless the library lacks it. */
  readonly name?: string;
  /** As a flag, without the dashes, and as a query parameter. */
  readonly flag: string;
}

/** An object is for an option of names and values: `{ maxGroups: 10 }` is `--limit maxGroups=10`. */
export type OptionValue = string | number | boolean | Readonly<Record<string, string | number>>;

export interface Mention extends OptionName {
  readonly value?: OptionValue;
}

interface Advice {
  readonly problem: Message;
  readonly cures: readonly Message[];
}

/** Plain data, so it can pass between threads. An array is its parts, joined. */
export type Message = string | Mention | Advice | readonly Message[];

/** How one frontend writes an option. Undefined for an option that it lacks. */
export type Wording = (mention: Mention) => string | undefined;

/** The options that messages name, apart from those for reading, which the readers declare. */
const OPTIONS = {
  column: { flag: "column" },
  groupBy: { name: "groupBy", flag: "group-by" },
  where: { name: "where()", flag: "where" },
  weight: { name: "weight", flag: "weight" },
  type: { name: "type", flag: "type" },
  every: { name: "every", flag: "every" },
  time: { name: "time", flag: "time" },
  percentages: { flag: "percentages" },
  save: { name: "sketch()", flag: "save" },
  remote: { name: "ballpark/spark", flag: "remote" },
  limits: { name: "limits", flag: "limit" },
  threads: { name: "threads", flag: "threads" },
} as const satisfies Record<string, OptionName>;

export function option(name: keyof typeof OPTIONS, value?: OptionValue): Mention {
  return { ...OPTIONS[name], value };
}

/** A template whose values may be options, or other messages. */
export function say(texts: TemplateStringsArray, ...values: readonly (Message | number)[]): Message {
  const parts = values.map((value) => (typeof value === "number" ? String(value) : value));
  return texts.flatMap((text, at) => (at < parts.length ? [text, parts[at]] : [text]));
}

/**
 * A problem, in whole sentences, and then one sentence of the cures, joined by "or". A cure starts with a
 * verb in lower case and has no full stop. A frontend leaves out the cures that name an option it lacks.
 */
export function advise(problem: Message, ...cures: readonly Message[]): Message {
  return { problem, cures };
}

export function worded(message: Message, wording: Wording = libraryWording): string {
  if (typeof message === "string") return message;
  if ("flag" in message) return wording(message) ?? `\`${message.flag}\``;
  if (!("cures" in message)) return message.map((part) => worded(part, wording)).join("");
  const cures = message.cures
    .filter((cure) => mentionsIn(cure).every((mention) => wording(mention) !== undefined))
    .map((cure) => worded(cure, wording))
    .join(", or ");
  const problem = worded(message.problem, wording);
  return cures === "" ? problem : `${problem} ${cures[0].toUpperCase()}${cures.slice(1)}.`;
}

export function mentionsIn(message: Message): Mention[] {
  if (typeof message === "string") return [];
  if ("flag" in message) return [message];
  return ("cures" in message ? [message.problem, ...message.cures] : message).flatMap(mentionsIn);
}

/** `skipInvalid: true` */
function libraryWording({ name, value }: Mention): string | undefined {
  if (name === undefined) return undefined;
  if (value === undefined) return `\`${name}\``;
  if (typeof value !== "object") return `${name}: ${JSON.stringify(value)}`;
  const pairs = Object.entries(value).map(
    ([key, item]) => `${/^[a-z_]\w*$/i.test(key) ? key : JSON.stringify(key)}: ${JSON.stringify(item)}`,
  );
  return `${name}: { ${pairs.join(", ")} }`;
}

/** `--skip-invalid`, for a command with these flags. */
export function flagWording(flags: readonly string[]): Wording {
  return ({ flag, value }) => {
    if (!flags.includes(flag)) return undefined;
    if (value === undefined || typeof value === "boolean") return `--${value === false ? "no-" : ""}${flag}`;
    return textsOf(value)
      .map((text) => `--${flag} ${shellWord(text)}`)
      .join(" ");
  };
}

/** `skip-invalid=true`, for a route with these query parameters. */
export function parameterWording(parameters: readonly string[]): Wording {
  return ({ flag, value }) => {
    if (!parameters.includes(flag)) return undefined;
    if (value === undefined) return `\`${flag}\``;
    return textsOf(value)
      .map((text) => `${flag}=${text.replace(/[^\w.,:=()/-]+/g, percentEncoded)}`)
      .join("&");
  };
}

/** Quotes a word for a POSIX shell, if it needs that. */
export function shellWord(text: string): string {
  return /^[\w.,:=/@%+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function textsOf(value: OptionValue): string[] {
  return typeof value === "object" ? Object.entries(value).map((pair) => pair.join("=")) : [String(value)];
}

/** Unlike `encodeURIComponent`, this takes half of a surrogate pair. */
function percentEncoded(text: string): string {
  return new URLSearchParams({ "": text }).toString().slice(1);
}

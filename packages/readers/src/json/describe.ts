import { previewText } from "../cells/utf8.js";
import type { ReadContext, Sample, TextLayout } from "../format.js";
import { type JsonField, Observed } from "./fields.js";
import type { Shape } from "./records.js";
import { findFraming, sampledRecords } from "./sample.js";
import { exactValue, isObject, type JsonValue } from "./values.js";

export interface JsonLayout extends TextLayout, Shape {
  readonly fields: readonly JsonField[];
}

/** The one column of records that are not objects. Spark gives it this name. */
const VALUE_COLUMN = "value";
/** This much text is typed in full. Past it, only records that bring an expected key are. */
const TYPED_CHARACTERS = 65_536;
/** How far an expected key is sought. */
const SEARCHED_BYTES = 16 * 1_048_576;

export function describe(sample: Sample, context: ReadContext): JsonLayout | undefined {
  const { limits, expectedColumns = [], decimal, dateOrder } = context.settings;
  const framing = findFraming(sample, context);
  if (framing === undefined) return undefined;
  const records: JsonValue[] = [];
  let characters = 0;
  for (const text of sampledRecords(sample, framing, context)) {
    records.push(exactValue(text));
    characters += text.length;
    if (characters >= TYPED_CHARACTERS) break;
  }
  if (records.length === 0 && !sample.complete) return undefined;
  const hints = { complete: sample.complete && characters < TYPED_CHARACTERS, decimal, dateOrder };

  const objects = records.filter(isObject);
  const keyed = 2 * objects.length >= records.filter((record) => record !== null).length;
  const observed = new Observed();
  for (const record of keyed ? objects : records) observed.add(record);
  const layout = { framing, keyed, start: 0, splittable: framing === "lines" };
  if (!keyed) return { ...layout, fields: [observed.field(VALUE_COLUMN, hints)] };

  const canSearchOn =
    !sample.complete && sample.bytes.length < Math.min(SEARCHED_BYTES, limits.maxRecordBytes / 4);
  for (const name of expectedColumns) {
    if (hints.complete || observed.hasValuesAt(name)) continue;
    const mention = mentionOf(name);
    const candidates = mention.test(previewText(sample.bytes))
      ? sampledRecords(sample, framing, context)
      : [];
    for (const text of candidates) {
      const record = mention.test(text) ? exactValue(text) : null;
      const alone = new Observed();
      alone.add(record);
      if (!isObject(record) || !alone.hasValuesAt(name)) continue;
      observed.add(record);
      break;
    }
    if (canSearchOn && !observed.hasValuesAt(name)) return undefined;
  }
  return { ...layout, fields: observed.fields(hints), open: !hints.complete };
}

/** Finds text that may give the name a value: a quick test, which spares most records from being built. */
function mentionOf(name: string): RegExp {
  // Only its last word is sure to be there as it is: the rest may be a parent's key, or hold escapes.
  const lastWord = name.trim().split(/\W/).at(-1);
  return new RegExp(`${lastWord} *"\\s*:\\s*(?!null|\\s)`, "i");
}

import type { ReadContext, Sample, TextLayout } from "../format.js";
import { nameKey } from "../names.js";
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
  const texts = sampledRecords(sample, framing, context);
  const records: JsonValue[] = [];
  let text = texts.next();
  for (let characters = 0; !text.done && characters < TYPED_CHARACTERS; text = texts.next()) {
    records.push(exactValue(text.value));
    characters += text.value.length;
  }
  if (records.length === 0 && !sample.complete) return undefined;
  const hints = { complete: sample.complete && text.done === true, decimal, dateOrder };

  const objects = records.filter(isObject);
  const keyed = 2 * objects.length >= records.filter((record) => record !== null).length;
  const observed = new Observed();
  for (const record of keyed ? objects : records) observed.add(record);
  const layout = { framing, keyed, start: 0, splittable: framing === "lines" };
  if (!keyed) return { ...layout, fields: [observed.field(VALUE_COLUMN, hints)] };

  let sought = expectedColumns.filter((name) => !observed.hasValuesAt(name));
  for (; !text.done && sought.length > 0; text = texts.next()) {
    const record = mentionsAny(text.value, sought) ? exactValue(text.value) : null;
    if (!isObject(record)) continue;
    observed.add(record);
    sought = sought.filter((name) => !observed.hasValuesAt(name));
  }
  const canSearchOn = sample.bytes.length < Math.min(SEARCHED_BYTES, limits.maxRecordBytes / 4);
  if (sought.length > 0 && !sample.complete && canSearchOn) return undefined;
  return { ...layout, fields: observed.fields(hints), open: !hints.complete };
}

/** A quick test, which spares most records from being built. */
function mentionsAny(record: string, names: readonly string[]): boolean {
  const folded = record.toLowerCase();
  return names.some((name) => {
    const key = `${nameKey(name.slice(name.lastIndexOf(".") + 1))}"`;
    const at = folded.lastIndexOf(key);
    return at >= 0 && !/^\s*:\s*null/.test(folded.slice(at + key.length));
  });
}

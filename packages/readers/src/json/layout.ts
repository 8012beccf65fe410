// The fields of the records in a sample.

import { limitExceeded, located } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext, TextLayout } from "../format.js";
import { canSearchOn, soughtColumns } from "../text/expected.js";
import { fieldOf, fieldsOf, type JsonField } from "./fields.js";
import { Observed } from "./observed.js";
import type { Shape } from "./records.js";
import { type Excerpt, type Standing, sampledRecords } from "./sample.js";
import { exactValue, isObject, type JsonValue } from "./values.js";

export interface JsonLayout extends TextLayout, Shape {
  readonly fields: readonly JsonField[];
}

/** The one column of records that are not objects. Spark gives it this name. */
const VALUE_COLUMN = "value";
/** This much text is typed in full. Past it, only records that bring an expected key are. */
const TYPED_CHARACTERS = 65_536;

interface Head {
  readonly values: readonly JsonValue[];
  /** The records are objects. Then `observed` has only those that are. */
  readonly keyed: boolean;
  readonly observed: Observed;
  /** They are all that the sample has. */
  readonly isAll: boolean;
  readonly sawArray: boolean;
}

export function firstRecords(sample: Excerpt, standing: Standing, context: ReadContext): Head {
  const values: JsonValue[] = [];
  const records = sampledRecords(sample, standing, context);
  let next = records.next();
  for (let characters = 0; !next.done && characters < TYPED_CHARACTERS; next = records.next()) {
    values.push(exactValue(next.value));
    characters += next.value.length;
  }
  const objects = values.filter(isObject);
  const keyed = 2 * objects.length >= values.filter((value) => value !== null).length;
  const observed = new Observed();
  for (const value of keyed ? objects : values) observed.add(value);
  return {
    values,
    keyed,
    observed,
    isAll: next.done === true,
    sawArray: values.length > 0 || next.value === true,
  };
}

export function layoutOf(
  sample: Excerpt,
  standing: Standing,
  head: Head,
  context: ReadContext,
): JsonLayout | undefined {
  const { name, settings } = context;
  const { keyed, observed } = head;
  if (head.values.length === 0 && !sample.complete) return undefined;
  const complete = sample.complete && head.isAll;
  if (keyed && !complete) {
    const lacking = seek(soughtColumns(settings), observed, sample, standing, context);
    if (lacking.length > 0 && canSearchOn(sample, settings)) return undefined;
  }
  observed.joinSpellings(settings.expectedColumns ?? []);
  if (observed.size > settings.limits.maxColumns) {
    throw located(limitExceeded(settings.limits, "maxColumns", "The number of keys"), name);
  }
  const hints = { ...settings, complete };
  const fields = keyed ? fieldsOf(observed, hints) : [fieldOf(VALUE_COLUMN, observed, hints)];
  return {
    ...standing,
    keyed,
    fields,
    start: 0,
    splittable: standing.framing === "lines",
    open: keyed && !complete,
  };
}

/** Adds the first record of the sample that gives each name a value. Returns the names that none does. */
function seek(
  names: readonly string[],
  observed: Observed,
  sample: Excerpt,
  standing: Standing,
  context: ReadContext,
): string[] {
  const lacking = names.filter((name) => !observed.hasValuesAt(name));
  if (lacking.length === 0) return [];
  const text = previewText(sample.bytes);
  const mentions = new Map(lacking.map((name) => [name, mentionOf(name)]));
  for (const [name, mention] of mentions) if (!mention.test(text)) mentions.delete(name);
  for (const record of mentions.size > 0 ? sampledRecords(sample, standing, context) : []) {
    if (![...mentions.values()].some((mention) => mention.test(record))) continue;
    const value = exactValue(record);
    const alone = new Observed();
    alone.add(value);
    const found = [...mentions.keys()].filter((name) => isObject(value) && alone.hasValuesAt(name));
    if (found.length > 0) observed.add(value);
    for (const name of found) mentions.delete(name);
    if (mentions.size === 0) break;
  }
  return lacking.filter((name) => !observed.hasValuesAt(name));
}

/** Finds text that may give the name a value: a quick test, which spares most records from being built. */
function mentionOf(name: string): RegExp {
  // Only its last word is sure to be there as it is: the rest may be a parent's key, or hold escapes.
  const lastWord = name.trim().split(/\W/).at(-1);
  return new RegExp(`${lastWord} *"\\s*:\\s*(?!null|\\s)`, "i");
}

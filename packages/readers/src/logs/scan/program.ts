// Writes the tables that assembly/logs/template.ts and pairs.ts read. Both have entries of 96 bytes: some words,
// and then text.

import { encodeUtf8 } from "@ballpark/core";
import type { Field, Template } from "../formats/template.js";
import type { Slots, Splitter } from "./slots.js";

export const PROGRAM_BYTES = 32_768;
const ENTRY_BYTES = 96;
const LONGEST_TEXT = 63;

const FLAGS = { number: 1, commonTime: 2, list: 4, loose: 8, last: 16, openEnded: 32, escaped: 64 };

interface Entry {
  readonly words: readonly number[];
  readonly text: Uint8Array;
}

export function templateProgram(template: Template, slots: Slots): Splitter["program"] {
  const opening = encodeUtf8(template.opening);
  const steps = template.fields.map((field, i): Entry => {
    const text = encodeUtf8(field.literal);
    const flags =
      (isNumber(field) ? FLAGS.number : 0) |
      (field.kind === "common time" ? FLAGS.commonTime : 0) |
      (field.list ? FLAGS.list : 0) |
      // The kernel only goes on to later stops, so there it may not have passed any that could have been the end.
      (field.loose && field.passes === 0 && field.ending === undefined ? FLAGS.loose : 0) |
      (i === template.fields.length - 1 ? FLAGS.last : 0) |
      (template.lastRequired === undefined ? 0 : FLAGS.openEnded) |
      (hasEscapes(field, template) ? FLAGS.escaped : 0);
    const ending = field.ending === undefined ? -1 : encodeUtf8(field.ending).length;
    return {
      words: [encodeUtf8(field.stop)[0], flags, field.passes, slots.of(field.name), text.length, ending],
      text,
    };
  });
  return programOf("splitByTemplate", [{ words: [0, 0, 0, 0, opening.length], text: opening }, ...steps], 32);
}

export function pairProgram(keys: readonly string[], slots: Slots): Splitter["program"] {
  const entries = keys.map((key): Entry => {
    const text = encodeUtf8(key);
    return { words: [slots.of(key), text.length], text };
  });
  return programOf("splitPairs", [...entries, { words: [0], text: new Uint8Array(0) }], 16);
}

export function isNumber({ kind }: Field): boolean {
  return kind === "integer" || kind === "fraction";
}

/** Of all stops, only a quote is ever escaped. */
export function hasEscapes({ stop }: Field, { escapes }: Template): boolean {
  return stop === '"' && escapes === "backslash";
}

function programOf(
  entry: "splitByTemplate" | "splitPairs",
  entries: readonly Entry[],
  textOffset: number,
): Splitter["program"] {
  const byteLength = ENTRY_BYTES * entries.length;
  if (byteLength > PROGRAM_BYTES || entries.some(({ text }) => text.length > LONGEST_TEXT)) return undefined;
  const bytes = new Uint8Array(byteLength);
  for (const [i, { words, text }] of entries.entries()) {
    new Int32Array(bytes.buffer, ENTRY_BYTES * i).set(words);
    bytes.set(text, ENTRY_BYTES * i + textOffset);
  }
  return { entry, bytes };
}

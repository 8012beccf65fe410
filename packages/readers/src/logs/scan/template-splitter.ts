// Matches a line with a template. A field ends at its first stop, after those that it is known to hold. If the
// rest of the line does not fit from there, a loose field tries its other stops in order.

import { encodeUtf8 } from "@ballpark/core";
import { previewText } from "../../cells/utf8.js";
import type { Field, Template } from "../formats/template.js";
import { hasEscapes, isNumber, templateProgram } from "./program.js";
import type { Slot, Slots, Splitter } from "./slots.js";

const SPACE = 0x20;
const COMMA = 0x2c;
const MINUS = 0x2d;
const SLASH = 0x2f;
const NINE = 0x39;
const COLON = 0x3a;
const CLOSE_BRACKET = 0x5d;
const BACKSLASH = 0x5c;
const COMMON_TIME_LENGTH = "10/Oct/2000:13:55:36 -0700".length;
/** A line that was written onto a cut one shows by its time. */
const SECOND_LINE = /:\d\d [+-]\d{4}\] "/;
/** Bounds the work on a line at this many passes over it, whatever a client has put there. */
const MAX_RETRIES = 128;

interface Step {
  readonly field: Field;
  readonly stop: number;
  /** It hides the byte after it. A field without escapes has its stop here. */
  readonly escapeByte: number;
  readonly literal: Uint8Array;
  readonly ending: Uint8Array | undefined;
  readonly slot: Slot;
}

export class TemplateSplitter implements Splitter {
  readonly program: Splitter["program"];
  private readonly opening: Uint8Array;
  private readonly steps: readonly Step[];
  private bytes: Uint8Array = new Uint8Array(0);
  private end = 0;
  private row = 0;
  private retries = 0;

  constructor(
    private readonly template: Template,
    private readonly slots: Slots,
  ) {
    this.program = templateProgram(template, slots);
    this.opening = encodeUtf8(template.opening);
    this.steps = template.fields.map((field) => {
      const [stop] = encodeUtf8(field.stop);
      const escapeByte = hasEscapes(field, template) ? BACKSLASH : stop;
      const ending = field.ending === undefined ? undefined : encodeUtf8(field.ending);
      return {
        field,
        stop,
        escapeByte,
        literal: encodeUtf8(field.literal),
        ending,
        slot: slots.of(field.name),
      };
    });
  }

  split(bytes: Uint8Array, start: number, end: number, row: number): boolean {
    this.bytes = bytes;
    this.end = end;
    this.row = row;
    this.retries = 0;
    const first = this.opening[0] === SPACE ? start : skipSpaces(bytes, start, end);
    if (this.steps.length === 0 || !this.has(this.opening, first)) return false;
    if (this.fitsFrom(0, first + this.opening.length)) return true;
    // The first field may be empty, as nginx's `$host` is for a request without one.
    if (first === start + 1 && this.opening.length === 0 && this.fitsFrom(0, start)) return true;
    while (this.end > first && bytes[this.end - 1] === SPACE) this.end--;
    return this.end < end && this.end > first && this.split(bytes, start, this.end, row);
  }

  /** Whether the fields from this one on fit the line from `start` on. It recurses only for loose fields. */
  private fitsFrom(first: number, from: number): boolean {
    for (let index = first, start = from; ; index++) {
      const step = this.steps[index];
      const end = this.likeliestEnd(step, start);
      if (step.field.loose) return this.fitsWith(index, start, end) || this.fitsOtherwise(index, start, end);
      if (!this.take(step, start, end)) return false;
      if (!this.goesOn(index, end)) return this.finish(index, end);
      start = end + step.literal.length;
    }
  }

  private fitsWith(index: number, start: number, end: number): boolean {
    const step = this.steps[index];
    if (!this.take(step, start, end)) return false;
    return this.goesOn(index, end)
      ? this.fitsFrom(index + 1, end + step.literal.length)
      : this.finish(index, end);
  }

  private fitsOtherwise(index: number, start: number, tried: number): boolean {
    const step = this.steps[index];
    for (let end = this.nextStop(step, start); ; end = this.nextStop(step, end + 1)) {
      const isCandidate = end !== tried && (end === this.end || this.has(step.literal, end));
      if (isCandidate && this.retries++ < MAX_RETRIES && this.fitsWith(index, start, end)) return true;
      // A dash alone is the whole of a field.
      if (end === this.end || (end === start + 1 && this.bytes[start] === MINUS)) return false;
    }
  }

  private likeliestEnd(step: Step, start: number): number {
    const { bytes } = this;
    let end = this.nextStop(step, start);
    // The byte after a stop is never one that counts, though it may be the space that pads a day.
    for (let left = step.field.passes; left > 0 && end < this.end; left--) end = this.nextStop(step, end + 2);
    while (step.field.list && end < this.end) {
      if (bytes[end - 1] === COMMA) end = this.nextStop(step, end + 1);
      else if (end + 2 < this.end && bytes[end + 1] === COLON && bytes[end + 2] === SPACE)
        end = this.nextStop(step, end + 3);
      else break;
    }
    return end;
  }

  private nextStop({ stop, escapeByte }: Step, start: number): number {
    const { bytes, end } = this;
    let at = start;
    while (at < end && bytes[at] !== stop) at += bytes[at] === escapeByte ? 2 : 1;
    return Math.min(at, end);
  }

  /** Notes the field's place, if its text has the right shape. */
  private take({ field, slot }: Step, start: number, end: number): boolean {
    const { bytes } = this;
    if (field.kind === "common time" && (end - start !== COMMON_TIME_LENGTH || bytes[start + 2] !== SLASH))
      return false;
    for (let at = isNumber(field) ? start : end; at < end; at++) {
      if (bytes[at] < MINUS || bytes[at] > NINE) return false;
    }
    this.slots.set(slot, this.row, start, end);
    return true;
  }

  private goesOn(index: number, fieldEnd: number): boolean {
    return index < this.steps.length - 1 && this.has(this.steps[index].literal, fieldEnd);
  }

  /** Checks the end of the line after a field, and makes the later fields NULL. */
  private finish(index: number, fieldEnd: number): boolean {
    const { bytes, end, steps } = this;
    const { ending } = steps[index];
    if (ending === undefined || !this.has(ending, fieldEnd)) return false;
    const rest = fieldEnd + ending.length;
    if (rest < end) {
      if (this.template.lastRequired === undefined || bytes[rest] !== SPACE) return false;
      const hasBracket = bytes.subarray(rest, end).includes(CLOSE_BRACKET);
      if (hasBracket && SECOND_LINE.test(previewText(bytes, rest, end))) return false;
    }
    for (let later = index + 1; later < steps.length; later++)
      this.slots.set(steps[later].slot, this.row, end, end);
    return true;
  }

  private has(literal: Uint8Array, at: number): boolean {
    if (at + literal.length > this.end) return false;
    for (let i = 0; i < literal.length; i++) if (this.bytes[at + i] !== literal[i]) return false;
    return true;
  }
}

function skipSpaces(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

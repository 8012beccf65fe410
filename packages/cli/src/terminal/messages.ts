// What is said beside the results, on standard error.

import { escapeControls } from "../output/escape.js";
import { type Palette, screenOf } from "./screen.js";

export function note(text: string): void {
  say(text, "note");
}

/** The sentences make the one summary line. Warnings come last, where the eye is. */
export function conclude(sentences: readonly string[], warnings: readonly string[] = []): void {
  if (sentences.length > 0) note(sentences.join(" "));
  for (const warning of warnings) say(`Warning: ${warning}`, "warning");
}

/** Lines after the first, such as those that point at a place in a query, keep their shape. */
export function complain(code: string, message: string): void {
  const screen = screenOf(process.stderr);
  const label = `Error [${code}]`;
  const [first, ...rest] = message.split("\n").map(escapeControls);
  const text = `${label} ${first}`;
  const shown = screen ? wrapWords(text, screen.width).replace(label, screen.palette.error) : text;
  process.stderr.write(`${[shown, ...rest].join("\n")}\n`);
}

function say(text: string, style: keyof Palette): void {
  const screen = screenOf(process.stderr);
  const safe = escapeControls(text);
  process.stderr.write(`${screen ? screen.palette[style](wrapWords(safe, screen.width)) : safe}\n`);
}

function wrapWords(text: string, width: number): string {
  return text.replace(new RegExp(`(.{1,${width}}|\\S+)(?: |$)`, "g"), "$1\n").trimEnd();
}

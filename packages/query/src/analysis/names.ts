// How names match, and what to say when one does not.

import { BallparkError, quote } from "@ballpark/core";
import { nameKey } from "@ballpark/readers";
import { distance } from "fastest-levenshtein";

const MOST_LISTED = 30;
const LISTED_CHARACTERS = 400;

/** The index of a name, or -1. An exact match wins over one that differs in letter case or spaces. */
export function findName(names: readonly string[], name: string): number {
  const key = nameKey(name);
  for (const matches of [(other: string) => other === name, (other: string) => nameKey(other) === key]) {
    const index = names.findIndex(matches);
    if (index < 0) continue;
    if (index === names.findLastIndex(matches)) return index;
    const count = names.filter(matches).length;
    throw new BallparkError(
      "AMBIGUOUS_REFERENCE",
      `${quote(name)} names ${count} columns. Rename all but one.`,
    );
  }
  return -1;
}

export function nearestName(name: string, names: readonly string[]): string | undefined {
  const key = nameKey(name).slice(0, 128);
  const distances = names.map((other) => distance(key, nameKey(other).slice(0, 128)));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  if (least <= Math.max(Math.min(2, key.length - 1), key.length / 3)) return names[distances.indexOf(least)];
  return key.length > 2 ? names.find((other) => nameKey(other).startsWith(key)) : undefined;
}

/** The nearest name if one is near, and then the names that there are. */
export function suggest(name: string, names: readonly string[], plural: string): string {
  if (names.length === 0) return `There are no ${plural}.`;
  const nearest = nearestName(name, names);
  return `${nearest === undefined ? "" : `Did you mean ${quote(nearest)}? `}${listNames(names, plural)}`;
}

export function listNames(names: readonly string[], plural: string): string {
  let room = LISTED_CHARACTERS;
  const listed = names
    .slice(0, MOST_LISTED)
    .map(quote)
    .filter((name, i) => {
      room -= name.length;
      return i === 0 || room >= 0;
    });
  const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : "";
  return `The ${plural} are ${listed.join(", ")}${more}.`;
}

/** Rows become objects, where a repeated name would hide a column. A second `a` is called `a_1`. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let count = repeats.get(name);
    if (count === undefined) {
      repeats.set(name, 0);
      return name;
    }
    do count++;
    while (taken.has(`${name}_${count}`));
    repeats.set(name, count);
    taken.add(`${name}_${count}`);
    return `${name}_${count}`;
  });
}

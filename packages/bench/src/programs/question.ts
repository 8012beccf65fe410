// What is asked of a file, and the contract of a whole process that answers it.

import type { Counted } from "../../contenders/protocol.js";
import type { Command } from "../setup/peers.js";

export interface Question {
  readonly command: "top-k" | "percentile" | "kll" | "distinct" | "describe";
  readonly file: string;
  readonly column?: string;
  readonly groupBy?: string;
  /** Groups by the hour of the column `time`. The keys are then milliseconds since 1970. */
  readonly byHour?: boolean;
  readonly where?: string;
  readonly percentages?: readonly number[];
  /** The peers count the distinct values exactly, and do not estimate. */
  readonly exactly?: boolean;
  /** The file comes through `cat`. */
  readonly isPiped?: boolean;
}

/** The command's defaults. */
export const K = 5;
export const PERCENTAGES: readonly number[] = [0.5, 0.9, 0.99];

/**
 * The top items, the percentiles or the one distinct count of each group. Without groups, the one key is
 * empty. Of a description, each column is a key, with its number of values.
 */
export type Answers = Map<string, number[] | Counted[]>;

export interface Program {
  readonly name: string;
  readonly question: Question;
  readonly command: Command;
  /** Left out by a program that only reads or inflates the file. */
  readonly answer?: {
    /** The most that it may be off. */
    readonly bound: number;
    parse(output: string): Answers;
  };
}

export function piped(file: string, command: Command): Command {
  return ["sh", "-c", 'cat "$0" | "$@"', file, ...command];
}

// Runs a program on bytes by backtracking, in the order in which Java tries the alternatives.
//
// Ordinary patterns need little backtracking, and pay for nothing else. Once a text has taken a few steps for each
// of its bytes, the matcher remembers each fork that it has tried at each place, and never tries one twice. So the
// time is at most the text's length times the program's, apart from looks, each of which may read the text again.

import { BallparkError } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import { type Cell, codePointAt, widthOf } from "../../expressions/strings/index.js";
import { stepBack, textStart } from "./anchors.js";
import { type Instruction, type Members, Op, type Program } from "./program.js";
import { Scratch } from "./scratch.js";

const CAREFREE_STEPS_PER_BYTE = 4;
const CAREFREE_STEPS = 200;
const STEPS_BETWEEN_REPORTS = 65_536;
/** An entry of the stack is an instruction, a place, and the earliest place to give back to. */
const ENTRY = 3;

/** One text is matched at a time, so all matchers share this. */
const scratch = /* @__PURE__ */ new Scratch();

export class Matcher {
  readonly program: Program;
  readonly #registers: Int32Array;
  readonly #isAnchored: boolean;
  #text!: Cell;
  /** Where the next search starts. */
  #from = 0;
  #top = 0;
  /** Counts down to the next call of `#report`. */
  #stepsLeft = 0;
  #stepsGiven = 0;
  #remembers = false;

  constructor(program: Program) {
    const [{ op, anchor }] = program.instructions;
    this.program = program;
    this.#registers = new Int32Array(program.registerCount);
    this.#isAnchored = op === Op.anchor && anchor === textStart;
  }

  reset(text: Cell): this {
    scratch.shrink();
    this.#text = text;
    this.#from = text.start;
    this.#remembers = false;
    this.#stepsLeft = this.#stepsGiven = Math.min(
      CAREFREE_STEPS + CAREFREE_STEPS_PER_BYTE * text.length,
      STEPS_BETWEEN_REPORTS,
    );
    return this;
  }

  /** Finds the next match. */
  next(): boolean {
    const { bytes, start, end, meter } = this.#text;
    const { firstBytes, bitCount } = this.program;
    const registers = this.#registers;
    for (let i = 0; i < registers.length; i++) registers[i] = -1;
    this.#stepsLeft -= registers.length >> 3;
    const last = this.#isAnchored ? start : end;
    let matchEnd = -1;
    let at = this.#from;
    for (; at <= last; at += at < end ? widthOf(bytes[at]) : 1) {
      if (firstBytes !== undefined) {
        while (at < last && firstBytes[bytes[at]] === 0) at++;
        if (at === end) break;
      }
      this.#top = 0;
      matchEnd = this.#run(0, at);
      if (matchEnd >= 0) break;
    }
    if (meter.countsWork) this.#spend();
    if (matchEnd < 0) return false;
    registers[0] = at;
    registers[1] = matchEnd;
    this.#from = matchEnd > at ? matchEnd : at + (at < end ? widthOf(bytes[at]) : 1);
    this.#forget(0, bitCount, matchEnd, matchEnd);
    return true;
  }

  /** Where a group of the latest match starts, or -1 if it took no part. */
  start(group: number): number {
    const { groupCount, hiddenGroups } = this.program;
    if (group < 0 || group > groupCount) {
      throw new BallparkError(
        "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX",
        `The pattern has no group ${group}. Put brackets round the part to extract, or ask for group 0, the whole match.`,
      );
    }
    if (hiddenGroups.size === 0 || !hiddenGroups.has(group)) return this.#registers[2 * group];
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      `Group ${group} is inside a lookaround, an atomic group or a possessive repeat, where Ballpark keeps no text.`,
    );
  }

  end(group: number): number {
    return this.#registers[2 * group + 1];
  }

  /** Where the match from this instruction and place ends, or -1. */
  #run(first: number, from: number): number {
    const text = this.#text;
    const { bytes, end } = text;
    const { instructions } = this.program;
    const registers = this.#registers;
    const base = this.#top;
    let next = first;
    let at = from;
    for (;;) {
      if (--this.#stepsLeft < 0) this.#report();
      const instruction = instructions[next++];
      const { value } = instruction;
      switch (instruction.op) {
        case Op.byte:
          if (at < end && bytes[at++] === value) continue;
          break;
        case Op.take:
          at = this.#take(instruction.members, at, value, true);
          if (at >= 0) continue;
          break;
        case Op.run: {
          if (this.#wasTried(instruction, at)) break;
          const start = at;
          at =
            this.#remembers && value < 0
              ? this.#runToTried(instruction, at)
              : this.#take(instruction.members, at, value, false);
          if (at > start) this.#push(next, stepBack(bytes, at), start);
          continue;
        }
        case Op.fork:
          if (this.#wasTried(instruction, at)) break;
          this.#push(value, at, at);
          next = instruction.target;
          continue;
        case Op.jump:
          next = instruction.target;
          continue;
        case Op.note:
          this.#push(~value, registers[value], 0);
          registers[value] = at;
          continue;
        case Op.leaveIfEmpty:
          if (registers[value] === at) next = instruction.target;
          continue;
        case Op.anchor:
          if (instruction.anchor(text, at)) continue;
          break;
        case Op.done:
          this.#top = base;
          return at;
        default:
          at = this.#runBody(instruction, next, at);
          next = instruction.target;
          if (at >= 0) continue;
      }
      const { stack } = scratch;
      let top = this.#top - ENTRY;
      for (; top >= base && stack[top] < 0; top -= ENTRY) registers[~stack[top]] = stack[top + 1];
      if (top < base) {
        this.#top = base;
        return -1;
      }
      next = stack[top];
      at = stack[top + 1];
      const hasMore = at > stack[top + 2];
      if (hasMore) stack[top + 1] = stepBack(bytes, at);
      this.#top = hasMore ? top + ENTRY : top;
    }
  }

  /** Passes up to `count` members, or any number if it is negative. -1 if `isExact` and there are fewer. */
  #take({ ascii, has, steps }: Members, from: number, count: number, isExact: boolean): number {
    const { bytes, end } = this.#text;
    let at = from;
    let left = count;
    for (; left !== 0 && at < end; left--) {
      const byte = bytes[at];
      if (byte < 0x80) {
        if (ascii[byte] === 0) break;
        at++;
      } else {
        this.#stepsLeft -= steps;
        if (this.#stepsLeft < 0) this.#report();
        if (!has(codePointAt(bytes, at))) break;
        at += widthOf(byte);
      }
    }
    this.#stepsLeft -= at - from;
    return isExact && left !== 0 ? -1 : at;
  }

  /** An unbounded run is a fork at each place, so it stops before one from which it has already run. */
  #runToTried({ members, bit }: Instruction, from: number): number {
    const { start } = this.#text;
    for (let at = from; ; ) {
      const further = this.#take(members, at, 1, true);
      if (further < 0 || scratch.mark(further - start, bit)) return at;
      at = further;
    }
  }

  #runBody({ op, value: back, bit, target }: Instruction, first: number, from: number): number {
    const { bytes, start } = this.#text;
    let at = from;
    let left = back;
    for (; left > 0 && at > start; left--) at = stepBack(bytes, at);
    this.#stepsLeft -= from - at;
    const end = left > 0 ? -1 : this.#run(first, at);
    if (end >= 0) this.#forget(bit, this.program.instructions[target].bit, at, end);
    if (op === Op.atomic) return end;
    return end >= 0 === (op === Op.look) ? from : -1;
  }

  #push(instruction: number, at: number, earliest: number): void {
    const top = this.#top;
    if (top + ENTRY > scratch.stack.length) scratch.growStack(this.#text.meter);
    const { stack } = scratch;
    stack[top] = instruction;
    stack[top + 1] = at;
    stack[top + 2] = earliest;
    this.#top = top + ENTRY;
  }

  #wasTried({ bit, turns }: Instruction, at: number): boolean {
    if (!this.#remembers) return false;
    let emptyTurns = 0;
    for (const register of turns) emptyTurns += +(this.#registers[register] === at);
    this.#stepsLeft -= turns.length;
    return scratch.mark(at - this.#text.start, bit + emptyTurns);
  }

  /** The forks on the way to a match did not fail, so they may be tried again. */
  #forget(firstBit: number, endBit: number, from: number, to: number): void {
    if (!this.#remembers) return;
    const { start } = this.#text;
    this.#stepsLeft -= Math.min((to - from + 1) * (endBit - firstBit), 2 ** 30);
    for (let at = from; at <= to; at++) scratch.unmark(at - start, firstBit, endBit);
  }

  #report(): void {
    this.#spend();
    this.#stepsLeft = this.#stepsGiven = STEPS_BETWEEN_REPORTS;
    if (this.#remembers) return;
    this.#remembers = true;
    scratch.clearMarks(this.#text.length + 1, this.program.bitCount, this.#text.meter);
  }

  #spend(): void {
    this.#text.meter.spend((this.#stepsGiven - this.#stepsLeft) * STEPS.value);
    this.#stepsGiven = this.#stepsLeft;
  }
}

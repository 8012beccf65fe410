// A regular expression as instructions for the matcher.

import { encodeUtf8 } from "@ballpark/core";
import { STEPS } from "../../execution/budget.js";
import { checkParts } from "../../expressions/size.js";
import type { CallSite } from "../definition.js";
import { type Anchor, textStart } from "./anchors.js";
import { type CharacterSet, range } from "./character-sets.js";
import { type ParsedPattern, parsePattern } from "./parser.js";
import { lengthsOf, type Node, type Repeat } from "./syntax.js";

/** Each goes on with the next instruction unless it says otherwise. */
export const Op = {
  /** Takes the byte `value`. */
  byte: 0,
  /** Takes `value` characters of the set. */
  take: 1,
  /** Takes up to `value` characters of the set, and gives them back one by one if what follows fails. */
  run: 2,
  /** Goes on at `target`, and if that fails at `value`. */
  fork: 3,
  /** Goes on at `target`. */
  jump: 4,
  /** Notes the place in register `value`. */
  note: 5,
  /** Goes on at `target` if the place is still the one in register `value`. */
  leaveIfEmpty: 6,
  anchor: 7,
  /** These three run the body that follows, from `value` characters back, and then go on at `target`. */
  look: 8,
  lookNot: 9,
  atomic: 10,
  /** Ends the pattern, or a body. */
  done: 11,
} as const;

export interface Members {
  /** 1 for each ASCII character in the set. */
  readonly ascii: Uint8Array;
  readonly has: CharacterSet;
  /** The steps that `has` takes. */
  readonly steps: number;
}

/** Every instruction has every field, so that the matcher sees objects of one shape. */
export interface Instruction {
  readonly op: number;
  value: number;
  target: number;
  readonly members: Members;
  readonly anchor: Anchor;
  /** The first of the bits by which the matcher remembers a fork or a run at one place. */
  readonly bit: number;
  /** The registers of the enclosing repeats whose turn may be empty. Whether it is changes what follows. */
  readonly turns: readonly number[];
}

export interface Program extends Omit<ParsedPattern, "root"> {
  readonly instructions: readonly Instruction[];
  readonly registerCount: number;
  readonly bitCount: number;
  /** 1 for each byte that a match can start with. Undefined if a match can be empty. */
  readonly firstBytes: Uint8Array | undefined;
  /** Groups inside a look or an atomic part. Java leaves stale text in these, so they are not kept. */
  readonly hiddenGroups: ReadonlySet<number>;
  readonly byteSize: number;
}

/** What an instruction, or a character of a pattern, counts for. */
const PLAN_PARTS = 4;
const INSTRUCTION_BYTES = 100;
const SET_BYTES = 400;
const NO_MEMBERS: Members = { ascii: new Uint8Array(0), has: () => false, steps: 0 };

export function compileProgram(pattern: string, site: CallSite): Program {
  checkSize(pattern.length, site);
  site.meter.spend((1 + pattern.length) * STEPS.part);
  return new Emitter(parsePattern(pattern, site.limits), site).program;
}

function checkSize(size: number, { limits }: CallSite): void {
  checkParts(size * PLAN_PARTS, limits, "The regular expression, with its repeats spelled out,");
}

class Emitter {
  readonly program: Program;
  readonly #site: CallSite;
  readonly #instructions: Instruction[] = [];
  readonly #members = new Map<Node, Members>();
  readonly #hiddenGroups = new Set<number>();
  #turns: readonly number[] = [];
  #isInBody = false;
  #visits = 0;
  #registerCount: number;
  #bitCount = 0;

  /** Group n starts at register 2n, and ends at the next. */
  constructor({ root, groupCount, groupNames }: ParsedPattern, site: CallSite) {
    this.#site = site;
    this.#registerCount = 2 * (groupCount + 1);
    this.#emit(root);
    this.#add(Op.done);
    const firstBytes = new Uint8Array(256);
    this.program = {
      groupCount,
      groupNames,
      instructions: this.#instructions,
      registerCount: this.#registerCount,
      bitCount: this.#bitCount,
      firstBytes: this.#markFirst(root, firstBytes) ? undefined : firstBytes,
      hiddenGroups: this.#hiddenGroups,
      byteSize: INSTRUCTION_BYTES * this.#instructions.length + SET_BYTES * (1 + this.#members.size),
    };
  }

  get #here(): number {
    return this.#instructions.length;
  }

  #add(op: number, value = 0, members = NO_MEMBERS, anchor = textStart): Instruction {
    const instruction = { op, value, target: 0, members, anchor, bit: this.#bitCount, turns: this.#turns };
    if (op === Op.run || op === Op.fork) this.#bitCount += 1 + this.#turns.length;
    this.#instructions.push(instruction);
    return instruction;
  }

  #emit(node: Node): void {
    checkSize(++this.#visits, this.#site);
    this.#site.meter.spend(STEPS.datum);
    if (node.kind === "character") {
      for (const byte of encodeUtf8(String.fromCodePoint(node.point))) this.#add(Op.byte, byte);
    } else if (node.kind === "set") this.#add(Op.take, 1, this.#membersOf(node));
    else if (node.kind === "anchor") this.#add(Op.anchor, 0, NO_MEMBERS, node.anchor);
    else if (node.kind === "group") this.#group(node.body, node.number);
    else if (node.kind === "repeat") this.#repeat(node);
    else if (node.kind === "atomic") this.#body(this.#add(Op.atomic), node.body);
    else if (node.kind === "look")
      this.#body(this.#add(node.isNegated ? Op.lookNot : Op.look, node.back), node.body);
    else if (node.kind === "choice") this.#choice(node.parts);
    else for (const part of node.parts) this.#emit(part);
  }

  #group(body: Node, number: number): void {
    if (this.#isInBody) this.#hiddenGroups.add(number);
    else this.#add(Op.note, 2 * number);
    this.#emit(body);
    if (!this.#isInBody) this.#add(Op.note, 2 * number + 1);
  }

  #body(opening: Instruction, body: Node): void {
    const outer = [this.#isInBody, this.#turns] as const;
    [this.#isInBody, this.#turns] = [true, []];
    this.#emit(body);
    this.#add(Op.done);
    [this.#isInBody, this.#turns] = outer;
    opening.target = this.#here;
  }

  #choice(parts: readonly Node[]): void {
    const exits = parts.slice(0, -1).map((part) => {
      const fork = this.#add(Op.fork);
      fork.target = this.#here;
      this.#emit(part);
      const exit = this.#add(Op.jump);
      fork.value = this.#here;
      return exit;
    });
    this.#emit(parts[parts.length - 1]);
    for (const exit of exits) exit.target = this.#here;
  }

  #repeat({ body, min, max, isLazy }: Repeat): void {
    if (!isLazy && (body.kind === "set" || body.kind === "character")) {
      if (min > 0) this.#add(Op.take, min, this.#membersOf(body));
      if (max > min) this.#add(Op.run, max === Infinity ? -1 : max - min, this.#membersOf(body));
      return;
    }
    const mayBeEmpty = lengthsOf(body)[0] === 0;
    const leaving: Instruction[] = [];
    const forks: [Instruction, number][] = [];
    for (let turn = 0; turn < (max === Infinity ? min + 1 : max); turn++) {
      const start = this.#here;
      if (turn >= min) forks.push([this.#add(Op.fork), start + 1]);
      if (mayBeEmpty) leaving.push(this.#turnThatMayBeEmpty(body));
      else this.#emit(body);
      if (turn === min && max === Infinity) this.#add(Op.jump).target = start;
    }
    for (const leave of leaving) leave.target = this.#here;
    for (const [fork, turn] of forks)
      [fork.target, fork.value] = isLazy ? [this.#here, turn] : [turn, this.#here];
  }

  /** As in Java, a turn that takes nothing ends the repeat. */
  #turnThatMayBeEmpty(body: Node): Instruction {
    const outer = this.#turns;
    const { value: register } = this.#add(Op.note, this.#registerCount++);
    this.#turns = [...outer, register];
    this.#emit(body);
    this.#turns = outer;
    return this.#add(Op.leaveIfEmpty, register);
  }

  #membersOf(node: Node & { kind: "set" | "character" }): Members {
    const [has, size] = node.kind === "set" ? [node.set, node.size] : [range(node.point, node.point), 1];
    const members = this.#members.get(node) ?? {
      ascii: Uint8Array.from({ length: 128 }, (_, point) => +has(point)),
      has,
      steps: size * STEPS.cell,
    };
    this.#members.set(node, members);
    return members;
  }

  /** Marks the bytes that the node can start with, and returns whether it can match without taking any. */
  #markFirst(node: Node, bytes: Uint8Array): boolean {
    switch (node.kind) {
      case "character":
        bytes[encodeUtf8(String.fromCodePoint(node.point))[0]] = 1;
        return false;
      case "set":
        for (const [point, isMember] of this.#membersOf(node).ascii.entries()) bytes[point] |= isMember;
        bytes.fill(1, 0xc0);
        return false;
      case "anchor":
      case "look":
        return true;
      case "sequence":
        return node.parts.every((part) => this.#markFirst(part, bytes));
      case "choice":
        return node.parts.map((part) => this.#markFirst(part, bytes)).includes(true);
      default:
        return this.#markFirst(node.body, bytes) || (node.kind === "repeat" && node.min === 0);
    }
  }
}

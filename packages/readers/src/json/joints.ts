// Records repeat their keys. So the text between two values is checked once, and from then on only
// compared with what followed the same key last time.

import type { Selection } from "./selection.js";

/** The text from the end of one value of an object to the start of the next, such as `, "delay": `. */
export class Joint {
  /** The joint that came after this one's value last time. */
  next: Joint | undefined = undefined;
  /** The first joint inside this one's value, when that was last an object. */
  first: Joint | undefined = undefined;
  readonly length: number;
  /** The text's whole 32-bit words, and then the bytes left over. */
  private readonly words: number[] = [];
  private readonly tail: number;
  private readonly tailMask: number;

  constructor(
    view: DataView,
    start: number,
    end: number,
    /** Line breaks in the text. */
    readonly breaks: number,
    /** The text ends the object. */
    readonly closes: boolean,
    /** What is wanted of the value after it. */
    readonly selection: Selection | undefined,
  ) {
    this.length = end - start;
    let at = start;
    for (; at + 4 <= end; at += 4) this.words.push(view.getInt32(at, true));
    this.tailMask = (1 << (8 * (end - at))) - 1;
    this.tail = view.getInt32(at, true) & this.tailMask;
  }

  isAt(view: DataView, start: number): boolean {
    const { words } = this;
    let at = start;
    for (let i = 0; i < words.length; i++, at += 4) if (view.getInt32(at, true) !== words[i]) return false;
    return (view.getInt32(at, true) & this.tailMask) === this.tail;
  }
}

/** Objects that serve as maps have new keys without end. */
const MAX_JOINTS = 4096;

/** The joints seen in objects of one kind, by a hash of their text. A collision only costs a joint. */
export class JointCache {
  private readonly joints = new Map<number, Joint>();

  find(view: DataView, start: number, end: number): Joint | undefined {
    const joint = this.joints.get(hash(view, start, end));
    return joint?.length === end - start && joint.isAt(view, start) ? joint : undefined;
  }

  add(view: DataView, start: number, joint: Joint): Joint {
    if (this.joints.size === MAX_JOINTS) {
      for (const old of this.joints.values()) old.next = old.first = undefined;
      this.joints.clear();
    }
    this.joints.set(hash(view, start, start + joint.length), joint);
    return joint;
  }
}

function hash(view: DataView, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = (Math.imul(value, 31) + view.getUint8(at)) | 0;
  return value & 0x3fffffff;
}

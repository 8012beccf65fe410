// What a scan has to tell, such as a header that came again. A scan only counts its remarks, because it may be
// one split of many. They add up in the order of the input, and become notices, or an error, when the run reports.

import type { Message } from "@ballpark/core";
import { CELL_VERDICTS } from "./cells/verdicts.js";
import { judgeUnreadValues } from "./columnar/verdicts.js";
import { CSV_VERDICTS } from "./csv/verdicts.js";
import { judgeUnfitLines } from "./logs/verdicts.js";
import type { Tally } from "./source.js";

/** The first time that something was met, and how often. Plain data. */
export interface Remark {
  readonly kind: RemarkKind;
  /** Remarks of one kind add up unless they differ in this. It is usually a column's name. */
  readonly subject?: string;
  /** The input's name. */
  readonly name: string;
  readonly line?: number;
  readonly example?: string;
  /** Whatever else its verdict needs. */
  readonly detail?: string;
  /** The remark of the lowest rank is kept, and not the first. */
  readonly rank?: number;
  readonly count: number;
}

export type Remarks = Map<string, Remark>;

/** What a remark is judged against. */
export interface Circumstances {
  readonly rowsRead: number;
  readonly remarks: readonly Remark[];
  /** False while input is still coming, as under a live display. */
  readonly final: boolean;
}

/** The notice for a remark, if it deserves one. It throws if the answer cannot stand. */
export type Verdict = (remark: Remark, run: Circumstances) => Message | undefined;

const VERDICTS = {
  ...CELL_VERDICTS,
  ...CSV_VERDICTS,
  "unfit lines": judgeUnfitLines,
  "unread values": judgeUnreadValues,
} satisfies Record<string, Verdict>;

export type RemarkKind = keyof typeof VERDICTS;

export function addRemark(tally: Pick<Tally, "remarks">, remark: Remark): void {
  tally.remarks ??= new Map();
  const key = `${remark.kind}:${remark.subject ?? ""}`;
  const first = tally.remarks.get(key);
  const kept = first === undefined || (remark.rank ?? 0) < (first.rank ?? 0) ? remark : first;
  tally.remarks.set(key, { ...kept, count: (first?.count ?? 0) + remark.count });
}

/** Adds those of the part that comes next. A split that guessed its start has not counted the `linesBefore` it. */
export function addRemarks(
  tally: Pick<Tally, "remarks">,
  part: Pick<Tally, "remarks">,
  linesBefore = 0,
): void {
  for (const remark of part.remarks?.values() ?? []) {
    addRemark(tally, remark.line === undefined ? remark : { ...remark, line: remark.line + linesBefore });
  }
}

/** The notices of a run. Throws if its remarks show that the answer is wrong. */
export function judgeRemarks(tally: Pick<Tally, "remarks">, rowsRead: number, final = true): Message[] {
  const remarks = [...(tally.remarks?.values() ?? [])];
  return remarks.flatMap((remark) => {
    const notice = (VERDICTS[remark.kind] as Verdict)(remark, { rowsRead, remarks, final });
    return notice === undefined ? [] : [notice];
  });
}

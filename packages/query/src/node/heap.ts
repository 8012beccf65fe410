// V8 ends the whole process when a heap is full, and nothing can catch that. So a run gives up a little earlier.

import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";
import { advise, BallparkError } from "@ballpark/core";
import { onHeapGrowth } from "../execution/heap-growth.js";

const MIB = 1_048_576;
/** V8 itself gives up from 80% on. It collects halfway to its limit at the latest, so most of this is no garbage. */
const FULL_SHARE = 0.75;
/** The limit that V8 reports includes the nursery, which is never more than this share of a default heap. */
const NURSERY_SHARE = 0.1;

/** From now on, groups or rows that would outgrow this thread's heap end their run with an error. */
export function guardHeap(): void {
  const limit = oldSpaceLimit();
  onHeapGrowth(() => {
    const spaces = getHeapSpaceStatistics().filter((space) => !space.space_name.startsWith("new_"));
    if (spaces.reduce((bytes, space) => bytes + space.space_used_size, 0) < FULL_SHARE * limit) return;
    const megabytes = Math.round(limit / MIB);
    throw new BallparkError(
      "LIMIT_EXCEEDED.STATE_SIZE",
      advise(
        `The groups and results outgrow Node's heap of ${megabytes} MB.`,
        `give it more, as with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`,
        "ask for fewer groups",
      ),
    );
  });
}

function oldSpaceLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const [, megabytes] = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1) ?? [];
  return Number(megabytes) * MIB || (1 - NURSERY_SHARE) * getHeapStatistics().heap_size_limit;
}

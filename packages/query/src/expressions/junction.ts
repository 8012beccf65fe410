// AND and OR. An operand is computed only for the rows that those before it left open, so `x != 0 AND 1 / x > 2` is safe.

import { BOOLEAN, type Vector } from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import type { Compiled } from "./compiled.js";
import { keptRows, truthsOf } from "./filter.js";
import { everyRow, picked, type Selection } from "./selection.js";
import { batchBytes } from "./size.js";

/** Every operand is a BOOLEAN. */
export function junction(name: "AND" | "OR", given: readonly Compiled[]): Compiled {
  if (given.length === 1) return given[0];
  // In `agent LIKE '%bot%' AND status = 500`, only the rows with that status are searched.
  const operands = [...given.filter((one) => one.isQuick), ...given.filter((one) => !one.isQuick)];
  return {
    type: BOOLEAN,
    isQuick: given.every((one) => one.isQuick),
    vector: (rows) => settled(operands, name === "OR" ? 1 : 0, rows),
    keep: name === "AND" ? (rows) => keptByAll(operands, rows) : undefined,
  };
}

/** A row is settled by the first operand whose value is `decisive`. Without one, it is NULL if any operand is. */
function settled(operands: readonly Compiled[], decisive: number, all: Selection): Vector {
  const { length, meter } = all;
  meter.hold(batchBytes(length, 1));
  const values = new Int32Array(length).fill(1 - decisive);
  let valid: Uint8Array | null = null;
  let open = everyRow(length);
  for (const operand of operands) {
    if (open.length === 0) break;
    meter.spend(STEPS.call + open.length * STEPS.value);
    const truths = meter.briefly(() => truthsOf(operand, picked(all, open)));
    let count = 0;
    for (let i = 0; i < open.length; i++) {
      const row = open[i];
      const isNull = truths.valid !== null && truths.valid[i] === 0;
      const isDecisive = !isNull && +(truths.values[i] !== 0) === decisive;
      if (isNull) valid ??= new Uint8Array(length).fill(1);
      if (valid !== null && (isNull || isDecisive)) valid[row] = +isDecisive;
      if (isDecisive) values[row] = decisive;
      else open[count++] = row;
    }
    open = open.subarray(0, count);
  }
  return { layout: "int32", type: BOOLEAN, valid, values };
}

function keptByAll([first, ...others]: readonly Compiled[], all: Selection): Int32Array {
  let rows = keptRows(first, all);
  for (const operand of others) {
    if (rows.length === 0) break;
    all.meter.spend(STEPS.call + rows.length * STEPS.value);
    const places = keptRows(operand, picked(all, rows));
    for (let i = 0; i < places.length; i++) places[i] = rows[places[i]];
    rows = places;
  }
  return rows;
}

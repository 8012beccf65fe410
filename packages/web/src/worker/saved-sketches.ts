// The jobs on saved sketches, which are merged into one.

import { typeName } from "@ballpark/core";
import {
  estimate,
  loadSketches,
  mergeSketches,
  type NamedSketches,
  overview,
  writeSketchFile,
} from "@ballpark/query";
import { counted, readableDuration } from "@ballpark/query/readable";
import type { Send, View } from "../protocol.js";
import { contentOfAnswer } from "./cards.js";
import { commandLine } from "./command-line.js";
import { PLOTTED_PERCENTAGES, timelineOf } from "./timeline.js";

const MERGE = { command: "merge", flags: {}, file: "merged.sketch" };

async function load({ files, flags: { type } }: View): Promise<NamedSketches[]> {
  const read = async (file: File): Promise<NamedSketches[]> =>
    loadSketches(new Uint8Array(await file.arrayBuffer()), file.name, type as string | undefined);
  return (await Promise.all(files.map(read))).flat();
}

export async function describeSketches(view: View, send: Send): Promise<void> {
  const inputs = await load(view);
  const { kind, column, itemType, groups, groupBy } = mergeSketches(inputs);
  const pooled = mergeSketches(inputs, { groupBy: "" });
  const whole = estimate(pooled);
  const keys = groupBy.map(({ name }) => name).join(", ");
  const card = {
    name: column ?? kind,
    type: typeName(itemType),
    facts: keys ? `All ${counted(groups.length, "group")} by ${keys} together` : `A ${kind} sketch`,
    ...contentOfAnswer(whole, overview(pooled)),
    sketch: MERGE,
  };
  send("command", commandLine("estimate", view, keys ? { "group-by": "" } : {}));
  send("cards", { status: counted(inputs.length, `${kind} sketch file`), cards: [card] });
  const step = groupBy[0]?.step;
  if (step === undefined) return;

  const every = readableDuration(step);
  const question = whole.chart === "percentiles" ? { percentages: PLOTTED_PERCENTAGES } : undefined;
  send("command", commandLine("estimate", view, { "group-by": "", every, ...question }));
  const answer = estimate(mergeSketches(inputs, { groupBy: "", every }), question);
  send("timeline", timelineOf(answer, { measures: [], measure: card.name, sketch: MERGE }));
}

export async function mergedSketch(view: View): Promise<Uint8Array> {
  return writeSketchFile(mergeSketches(await load(view)));
}

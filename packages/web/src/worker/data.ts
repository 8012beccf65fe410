// The jobs on files of data. Each reads them once more.

import {
  describe,
  localEngine,
  type Progress,
  type RunOptions,
  type SketchKind,
  type Summary,
  sourceOf,
  summarize,
  writeSketchFile,
} from "@ballpark/query";
import { counted, describeRows } from "@ballpark/query/readable";
import { readOptionsOf } from "@ballpark/readers";
import type { Send, SketchRecipe, View } from "../protocol.js";
import { cardOfColumn } from "./cards.js";
import { commandLine, whereOf } from "./command-line.js";
import type { Notices } from "./notices.js";
import { planTimeline, timelineOf } from "./timeline.js";

const FROM = { kind: "table", path: ["files"] } as const;
const PROGRESS_EVERY_MS = 100;

function engineOf({ files, flags }: View): ReturnType<typeof localEngine> {
  return localEngine({ tables: new Map([["files", sourceOf(files, "files", readOptionsOf(flags))]]) });
}

function reporting(send: Send, doing: string): RunOptions {
  let next = 0;
  const onProgress = ({ rowsRead, bytesRead, totalBytes }: Progress): void => {
    if (performance.now() < next) return;
    next = performance.now() + PROGRESS_EVERY_MS;
    send("progress", {
      share: totalBytes && bytesRead / totalBytes,
      text: `${doing} ${counted(rowsRead, "row")}…`,
    });
  };
  return { onProgress };
}

function summarizeView(
  view: View,
  { command, flags }: SketchRecipe,
  options: RunOptions,
  save = false,
): Promise<Summary> {
  const request = { ...flags, kind: command as SketchKind, from: FROM, where: whereOf(view), save };
  return summarize(request, engineOf(view), options);
}

export async function describeData(view: View, send: Send, notices: Notices): Promise<void> {
  const { wording } = notices;
  send("command", commandLine("describe", view));
  const request = { from: FROM, where: whereOf(view) };
  const { columns, report, rowsKept } = await describe(request, engineOf(view), {
    ...reporting(send, "Read"),
    wording,
  });
  // A column without a value has nothing to show, so it goes last.
  const cards = columns.toSorted((a, b) => Number(a.count === 0) - Number(b.count === 0)).map(cardOfColumn);
  send("cards", { status: describeRows(report.rowsRead, rowsKept), cards });
  const skipped = report.rowsSkipped
    ? [`--skip-invalid left out ${counted(report.rowsSkipped, "row")}.`]
    : [];
  for (const text of [...report.notices, ...skipped]) send("warning", notices.of(text));

  const plan = planTimeline(columns, view.measure);
  if (plan === undefined) return;
  send("command", commandLine(plan.sketch.command, view, plan.sketch.flags));
  const summary = await summarizeView(view, plan.sketch, { ...reporting(send, "Plotted"), wording });
  send("timeline", timelineOf(summary.answer(), plan));
}

export async function sketchData(view: View, recipe: SketchRecipe, send: Send): Promise<Uint8Array> {
  const { sketches } = await summarizeView(view, recipe, reporting(send, "Sketched"), true);
  send("command", commandLine(recipe.command, view, { ...recipe.flags, save: recipe.file }));
  return writeSketchFile(sketches as NonNullable<typeof sketches>);
}

// What `top-k`, `percentile` and `kll` share, which is all but their sketch's own flags.

import { BallparkError } from "@ballpark/core";
import { type SummaryRequest, summarize } from "@ballpark/query";
import type { Interfaces } from "@oclif/core";
import { withEngine } from "./engines.js";
import { listOf, repeatable } from "./flags/common.js";
import { inputFlags } from "./flags/input.js";
import { outputFlags } from "./flags/output.js";
import { Args, Flags } from "./oclif.js";
import { printAnswer } from "./output/print.js";
import { checkSave, save } from "./saving.js";
import { conclude } from "./terminal/messages.js";
import { describeAnswer, describeReading, warningsOf } from "./terminal/summary.js";

export const fileArgs = {
  file: Args.string({
    multiple: true,
    description: "Files, folders or globs. None, or -, is standard input.",
  }),
};

export const columnFlag = Flags.string({
  char: "c",
  helpValue: "NAME",
  summary: "The column, or a field such as request.path. Lines of text and tables of one column need none.",
});

export const summaryFlags = {
  "group-by": repeatable({ helpValue: "NAMES", summary: "Answer for each group of these columns." }),
  where: Flags.string({ helpValue: "CONDITION", summary: "Keep the rows that pass this SQL condition." }),
  weight: Flags.string({ helpValue: "NAME", summary: "The column that says how many times a row counts." }),
  type: Flags.string({ helpValue: "TYPE", summary: "Read the column as this SQL type." }),
  save: Flags.string({
    helpValue: "FILE",
    summary: "Also write a sketch file. With -, print it in place of the answer.",
  }),
  ...inputFlags,
  ...outputFlags,
};

type SummaryFlags = Partial<Interfaces.InferredFlags<typeof summaryFlags>> & {
  readonly column?: string;
  readonly k?: string;
  readonly accuracy?: string;
  readonly percentages?: readonly string[];
};

export async function runSummary(
  kind: SummaryRequest["kind"],
  files: readonly string[] = [],
  flags: SummaryFlags,
): Promise<void> {
  if (flags.remote !== undefined && (files.length === 0 || files.includes("-"))) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      "Spark cannot read standard input. With --remote, name one of its paths or tables.",
    );
  }
  const { column, where, weight, type, k, accuracy } = flags;
  const request: SummaryRequest = {
    ...{ kind, column, where, weight, type, k, accuracy },
    from: { kind: "path", paths: files },
    groupBy: listOf(flags["group-by"]),
    percentages: listOf(flags.percentages),
    save: flags.save !== undefined,
  };
  if (flags.save !== undefined) await checkSave(flags.save, flags.remote === undefined ? files : undefined);
  const summary = await withEngine(flags, (engine, options) => summarize(request, engine, options));
  const { sketches, report } = summary;
  const answer = summary.answer();
  if (flags.save !== undefined && sketches) await save(flags.save, sketches);
  const isRead = flags.save === "-" || (await printAnswer(answer, flags, sketches));
  const sentences = [describeReading(summary), ...describeAnswer(answer)];
  conclude(isRead && !flags.quiet ? sentences : [], warningsOf(report));
}

// The command of each sketch family: `top-k`, `percentile` and the rest.

import { BallparkError } from "@ballpark/core";
import { FAMILIES, type SketchKind, summarize, summaryOptions } from "@ballpark/query";
import { BaseCommand, type CommandClass } from "../base-command.js";
import { withEngine } from "../engines.js";
import { fileArgs, inputFlags } from "../flags/input.js";
import { jobArguments, jobFlags, usageOf } from "../flags/job.js";
import { outputFlags } from "../flags/output.js";
import { Flags } from "../oclif.js";
import { chartScreen, piecesOfAnswer } from "../output/print.js";
import { writePieces } from "../output/write.js";
import { refreshFlag, withRefresh } from "../refreshing.js";
import { checkSave, save } from "../saving.js";
import { conclude } from "../terminal/messages.js";
import { describeAnswer, describeReading, warningsOf } from "../terminal/summary.js";

const sharedFlags = {
  save: Flags.string({
    helpValue: "FILE",
    summary: "Also write a sketch file. With -, print it in place of the answer.",
  }),
  refresh: refreshFlag,
  ...inputFlags,
  ...outputFlags,
};

export function summaryCommand(kind: SketchKind): CommandClass {
  const family = FAMILIES[kind];
  const options = summaryOptions(kind);

  return class Summarize extends BaseCommand {
    static override summary = family.summary;
    static override description = family.description;
    static override usage = `${kind} [FILE...] ${usageOf(options)} [FLAGS]`;
    static override examples = family.examples.map((example) => `ballpark ${kind} ${example}`);
    static override args = fileArgs;
    static override flags = { ...jobFlags(options), ...sharedFlags };

    async run(): Promise<void> {
      const { args, flags, wording } = await this.read(Summarize);
      const { file: paths = [] } = args;
      if (flags.remote !== undefined && (paths.length === 0 || paths.includes("-"))) {
        throw new BallparkError(
          "INVALID_ARGUMENT",
          "Spark cannot read standard input. With --remote, name one of its paths or tables.",
        );
      }
      const request = {
        ...jobArguments(options, flags),
        kind,
        from: { kind: "path", paths } as const,
        save: flags.save !== undefined,
        overview: chartScreen(flags) !== undefined,
      };
      if (flags.save !== undefined)
        await checkSave(flags.save, flags.remote === undefined ? paths : undefined);
      const summary = await withRefresh(
        flags,
        ({ onOpen, ...watch }) =>
          withEngine(flags, (engine, run) => summarize(request, engine, { ...run, ...watch, wording }), {
            onOpen,
          }),
        (soFar) => piecesOfAnswer(soFar.answer(), flags, soFar.overview),
      );
      const answer = summary.answer();
      if (flags.save !== undefined && summary.sketches) await save(flags.save, summary.sketches);
      const isRead =
        flags.save === "-" || (await writePieces(await piecesOfAnswer(answer, flags, summary.overview)));
      const sentences = [describeReading(summary), ...describeAnswer(answer)];
      conclude(isRead && !flags.quiet ? sentences : [], warningsOf(summary.report));
    }
  };
}

import { resolveLimits } from "@ballpark/core";
import { ESTIMATE_OPTIONS, estimate, ITEM_TYPE_OPTION, mergeSketches, overview } from "@ballpark/query";
import { BaseCommand } from "../base-command.js";
import { limitFlag, limitsOf, sketchArgs } from "../flags/common.js";
import { jobArguments, jobFlags } from "../flags/job.js";
import { outputFlags } from "../flags/output.js";
import { piecesOfAnswer } from "../output/print.js";
import { writePieces } from "../output/write.js";
import { readSketches } from "../sketch-files.js";
import { conclude } from "../terminal/messages.js";
import { describeAnswer, describeSketches } from "../terminal/summary.js";

const OPTIONS = [...ESTIMATE_OPTIONS, ITEM_TYPE_OPTION];

export class Estimate extends BaseCommand {
  static override summary = "Answer from sketch files, without the data.";
  static override description =
    "Several files are merged first. Ask a top-k sketch for -k, and a percentile or KLL sketch for one of -p, --rank and --histogram.";
  static override usage = "estimate SKETCH... [-k N | -p LIST | --rank LIST | --histogram BINS] [FLAGS]";
  static override examples = [
    "ballpark estimate paths.sketch -k 20",
    "ballpark estimate days/*.sketch -p 0.5,0.999",
    "ballpark estimate latency.sketch --rank 100,250",
    'ballpark estimate week.sketch --every 1d --group-by "" -p p99',
    "ballpark estimate from-spark.bin --type double --histogram 10",
  ];
  static override args = sketchArgs;
  static override flags = { ...jobFlags(OPTIONS), limit: limitFlag, ...outputFlags };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Estimate);
    const { type, ...request } = jobArguments(OPTIONS, flags);
    const limits = resolveLimits(limitsOf(flags.limit));
    const sketches = mergeSketches(await readSketches(args.sketch, type), request, limits);
    const answer = estimate(sketches, request, limits);
    const isRead = await writePieces(await piecesOfAnswer(answer, flags, () => overview(sketches)));
    if (isRead && !flags.quiet) conclude([...describeSketches(answer), ...describeAnswer(answer)]);
  }
}

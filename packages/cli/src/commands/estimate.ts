import { resolveLimits } from "@ballpark/core";
import { estimate, mergeSketches } from "@ballpark/query";
import { BaseCommand } from "../base-command.js";
import {
  imageTypeFlag,
  limitFlag,
  limitsOf,
  listOf,
  percentagesFlag,
  repeatable,
  sketchArgs,
} from "../flags/common.js";
import { outputFlags } from "../flags/output.js";
import { Flags } from "../oclif.js";
import { printAnswer } from "../output/print.js";
import { readSketches } from "../sketch-files.js";
import { conclude } from "../terminal/messages.js";
import { describeAnswer, describeSketches } from "../terminal/summary.js";

export class Estimate extends BaseCommand {
  static override summary = "Answer from sketch files, without the data.";
  static override description =
    "Several files are merged first. Ask a top-k sketch for -k, and the others for one of -p, --rank and --histogram.";
  static override usage = "estimate SKETCH... [-k N | -p LIST | --rank LIST | --histogram BINS]";
  static override examples = [
    "ballpark estimate paths.sketch -k 20",
    "ballpark estimate days/*.sketch -p 0.5,0.999",
    "ballpark estimate latency.sketch --rank 100,250",
    "ballpark estimate from-spark.bin --type double --histogram 10",
  ];
  static override args = sketchArgs;
  static override flags = {
    k: Flags.string({ char: "k", helpValue: "N", summary: "How many items to list. Default: 5." }),
    percentages: percentagesFlag,
    rank: repeatable({
      helpValue: "LIST",
      summary: "Give the share of the data at or below each of these values.",
    }),
    histogram: Flags.string({
      helpValue: "BINS",
      summary: "Count the values in this many bins of equal width.",
    }),
    type: imageTypeFlag,
    limit: limitFlag,
    ...outputFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Estimate);
    const { k, histogram } = flags;
    const request = { k, histogram, percentages: listOf(flags.percentages), rank: listOf(flags.rank) };
    const limits = resolveLimits(limitsOf(flags.limit));
    const sketches = mergeSketches(await readSketches(args.sketch, flags.type));
    const answer = estimate(sketches, request, limits);
    const isRead = await printAnswer(answer, flags, sketches);
    if (isRead && !flags.quiet) conclude([describeSketches(answer), ...describeAnswer(answer)]);
  }
}

import { BaseCommand } from "../base-command.js";
import { percentagesFlag } from "../flags/common.js";
import { Flags } from "../oclif.js";
import { columnFlag, fileArgs, runSummary, summaryFlags } from "../summarizing.js";

export class Percentile extends BaseCommand {
  static override summary = "Find percentiles with a t-digest.";
  static override description =
    "Each result is a value of the input: a number, a date, a timestamp or an interval.";
  static override usage = "percentile [FILE...] [-c NAME] [-p LIST] [FLAGS]";
  static override examples = [
    "ballpark percentile requests.csv -c latency_ms",
    "ballpark percentile requests.csv -c latency_ms -p 0.99 --group-by region",
    "ballpark percentile monday.parquet -c latency_ms --save monday.sketch",
  ];
  static override args = fileArgs;
  static override flags = {
    column: columnFlag,
    percentages: percentagesFlag,
    accuracy: Flags.string({
      helpValue: "N",
      summary: "A rank is off by at most one part in this many. Default: 10000.",
    }),
    ...summaryFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Percentile);
    await runSummary("percentile", args.file, flags);
  }
}

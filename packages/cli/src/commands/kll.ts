import { BaseCommand } from "../base-command.js";
import { percentagesFlag } from "../flags/common.js";
import { Flags } from "../oclif.js";
import { columnFlag, fileArgs, runSummary, summaryFlags } from "../summarizing.js";

export class Kll extends BaseCommand {
  static override summary = "Find percentiles with a KLL sketch, which Spark can merge.";
  static override description = "The sketch holds BIGINT, FLOAT or DOUBLE values in a few kilobytes.";
  static override usage = "kll [FILE...] [-c NAME] [-p LIST] [-k N] [FLAGS]";
  static override examples = [
    "ballpark kll requests.csv -c bytes -p 0.25,0.5,0.75",
    "ballpark kll requests.csv -c latency_ms -k 800 --save latency.sketch",
    "seq 1000000 | ballpark kll",
  ];
  static override args = fileArgs;
  static override flags = {
    column: columnFlag,
    percentages: percentagesFlag,
    k: Flags.string({
      char: "k",
      helpValue: "N",
      summary: "The sketch's size, from 8 to 65535. Larger is more accurate. Default: 200.",
    }),
    ...summaryFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Kll);
    await runSummary("kll", args.file, flags);
  }
}

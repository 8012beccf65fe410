import { BaseCommand } from "../base-command.js";
import { Flags } from "../oclif.js";
import { columnFlag, fileArgs, runSummary, summaryFlags } from "../summarizing.js";

export class TopK extends BaseCommand {
  static override summary = "Find the most frequent items.";
  static override description =
    "Each row has an item, its count, and bounds that the true count always lies within.";
  static override usage = "top-k [FILE...] [-c NAME] [-k N] [FLAGS]";
  static override examples = [
    "ballpark top-k requests.csv -c path -k 10",
    'ballpark top-k "logs/*.ndjson.gz" -c request.path --where "status >= 500"',
    "cut -d ' ' -f 1 access.log | ballpark top-k",
    "ballpark top-k web.requests -c path --remote sc://spark:15002",
  ];
  static override args = fileArgs;
  static override flags = {
    column: columnFlag,
    k: Flags.string({ char: "k", helpValue: "N", summary: "How many items to list. Default: 5." }),
    accuracy: Flags.string({
      helpValue: "N",
      summary: "Counts are exact up to this many distinct items. Default: 10000.",
    }),
    ...summaryFlags,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.read(TopK);
    await runSummary("top-k", args.file, flags);
  }
}

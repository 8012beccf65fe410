import { ITEM_TYPE_OPTION, inspect, mergeSketches } from "@ballpark/query";
import { BaseCommand } from "../base-command.js";
import { jobArguments, jobFlags } from "../flags/job.js";
import { outputFlags } from "../flags/output.js";
import { Args } from "../oclif.js";
import { piecesOfRows } from "../output/print.js";
import { writePieces } from "../output/write.js";
import { readSketches } from "../sketch-files.js";

export class Inspect extends BaseCommand {
  static override summary = "Say what a sketch file holds.";
  static override description = "Each group's row has its kind, item type, size, count and error.";
  static override usage = "inspect SKETCH [FLAGS]";
  static override examples = [
    "ballpark inspect week.sketch",
    "ballpark inspect from-spark.bin --type bigint",
  ];
  static override args = {
    sketch: Args.string({ ignoreStdin: true, description: "A sketch file. None, or -, is standard input." }),
  };
  static override flags = { ...jobFlags([ITEM_TYPE_OPTION]), ...outputFlags };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Inspect);
    const { type } = jobArguments([ITEM_TYPE_OPTION], flags);
    const inputs = await readSketches(args.sketch === undefined ? [] : [args.sketch], type);
    await writePieces(await piecesOfRows(inspect(mergeSketches(inputs)), flags));
  }
}

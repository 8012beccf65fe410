import { resolveLimits } from "@ballpark/core";
import { ITEM_TYPE_OPTION, MERGE_OPTIONS, mergeSketches } from "@ballpark/query";
import { counted } from "@ballpark/query/readable";
import { BaseCommand } from "../base-command.js";
import { limitFlag, limitsOf, quietFlag, sketchArgs } from "../flags/common.js";
import { jobArguments, jobFlags } from "../flags/job.js";
import { Flags } from "../oclif.js";
import { checkSave, save } from "../saving.js";
import { readSketches } from "../sketch-files.js";
import { note } from "../terminal/messages.js";

const OPTIONS = [...MERGE_OPTIONS, ITEM_TYPE_OPTION];

export class Merge extends BaseCommand {
  static override summary = "Merge sketch files into one.";
  static override description =
    "The sketches must be of one kind and item type. They can be rolled up to fewer keys or a longer step. The output may be one of the inputs.";
  static override usage = "merge SKETCH... --save FILE [FLAGS]";
  static override examples = [
    "ballpark merge days/*.sketch --save week.sketch",
    "ballpark merge total.sketch today.sketch --save total.sketch",
    "ballpark merge hours/*.sketch --every 1d --save days.sketch",
  ];
  static override args = sketchArgs;
  static override flags = {
    save: Flags.string({
      required: true,
      helpValue: "FILE",
      summary: "Where to write. - is standard output.",
    }),
    ...jobFlags(OPTIONS),
    limit: limitFlag,
    quiet: quietFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.read(Merge);
    const { type, ...request } = jobArguments(OPTIONS, flags);
    const limits = resolveLimits(limitsOf(flags.limit));
    await checkSave(flags.save);
    const inputs = await readSketches(args.sketch, type);
    const merged = mergeSketches(inputs, request, limits);
    await save(flags.save, merged);
    if (flags.quiet) return;
    const groups = merged.groupBy.length > 0 ? `, with ${counted(merged.groups.length, "group")}` : "";
    const target = flags.save === "-" ? "one" : flags.save;
    note(`Merged ${counted(inputs.length, `${merged.kind} file`)} into ${target}${groups}.`);
  }
}

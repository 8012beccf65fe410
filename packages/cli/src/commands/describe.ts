import { DESCRIBE_OPTIONS, type Description, describe } from "@ballpark/query";
import { describeRows } from "@ballpark/query/readable";
import { BaseCommand } from "../base-command.js";
import { withEngine } from "../engines.js";
import { fileArgs, inputFlags } from "../flags/input.js";
import { jobArguments, jobFlags } from "../flags/job.js";
import { outputFlags } from "../flags/output.js";
import { chartScreen, piecesOfRows } from "../output/print.js";
import { rowsOf } from "../output/rows.js";
import { writePieces } from "../output/write.js";
import { descriptionPieces } from "../terminal/description.js";
import { conclude } from "../terminal/messages.js";
import { describeProfiles, warningsOf } from "../terminal/summary.js";

export class Describe extends BaseCommand {
  static override summary = "See every column of a file at a glance.";
  static override description =
    "One pass finds each column's type, NULLs, distinct count, percentiles and top items. The word describe may be left out.";
  static override usage = "describe [FILE...] [FLAGS]";
  static override examples = [
    "ballpark access.log",
    'ballpark describe events.ndjson.zst --where "status >= 500"',
    "ballpark describe orders.parquet --format json",
  ];
  static override args = fileArgs;
  static override flags = { ...jobFlags(DESCRIBE_OPTIONS), ...inputFlags, ...outputFlags };

  async run(): Promise<void> {
    const { args, flags, wording } = await this.read(Describe);
    const request = {
      ...jobArguments(DESCRIBE_OPTIONS, flags),
      from: { kind: "path", paths: args.file ?? [] } as const,
    };
    const description: Description = await withEngine(flags, (engine, run) =>
      describe(request, engine, { ...run, wording }),
    );
    const screen = chartScreen(flags);
    const isRead = await writePieces(
      await (screen ? descriptionPieces(description, screen) : piecesOfRows(rowsOf(description), flags)),
    );
    const { report, rowsKept, columns } = description;
    const sentences = [
      `${describeRows(report.rowsRead, rowsKept)}.`,
      describeProfiles(columns, screen !== undefined),
    ];
    conclude(isRead && !flags.quiet ? sentences : [], warningsOf(report));
  }
}

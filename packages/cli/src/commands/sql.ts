import { BallparkError, type Limits, limitExceeded, resolveLimits } from "@ballpark/core";
import { parseQuery } from "@ballpark/query";
import { BaseCommand } from "../base-command.js";
import { withEngine } from "../engines.js";
import { limitsOf, pairOf, repeatable } from "../flags/common.js";
import { inputFlags } from "../flags/input.js";
import { outputFlags } from "../flags/output.js";
import { Args } from "../oclif.js";
import { piecesOfRows } from "../output/print.js";
import { rowsOf } from "../output/rows.js";
import { writePieces } from "../output/write.js";
import { claimStandardInput } from "../standard-input.js";
import { conclude } from "../terminal/messages.js";
import { describeQuery, warningsOf } from "../terminal/summary.js";

export class Sql extends BaseCommand {
  static override summary = "Run a query in Spark's SQL.";
  static override description = "FROM takes a path or a glob in quotes, or a name given with --table.";
  static override usage = "sql QUERY [--table NAME=FILE]... [FLAGS]";
  static override examples = [
    `ballpark sql "SELECT inline(approx_top_k(path, 3)) FROM 'requests.csv'"`,
    'ballpark sql "SELECT percentile_approx(bytes, 0.5) FROM t" --table t=logs/',
    "ballpark sql - --remote sc://spark:15002 < report.sql",
  ];
  static override args = {
    query: Args.string({
      required: true,
      ignoreStdin: true,
      description: "The SQL, or - to read it from standard input.",
    }),
  };
  static override flags = {
    table: repeatable({
      helpValue: "NAME=FILE",
      summary: "Name a file, a folder, a glob or - as a table. A repeated name adds files.",
    }),
    ...inputFlags,
    ...outputFlags,
  };

  async run(): Promise<void> {
    // A query that opens with a comment would pass for a flag.
    this.argv = this.argv.map((argument) =>
      /^--(?![\w-]+=).*\r?\n/.test(argument) ? ` ${argument}` : argument,
    );
    const { args, flags, wording } = await this.read(Sql);
    const limits = resolveLimits(limitsOf(flags.limit));
    const plan = parseQuery(args.query === "-" ? await readQuery(limits) : args.query, limits);
    const result = await withEngine(flags, (engine, options) => engine.run(plan, { ...options, wording }), {
      tables: tablesOf(flags.table),
    });
    const isRead = await writePieces(await piecesOfRows(rowsOf(result), flags));
    conclude(isRead && !flags.quiet ? describeQuery(result) : [], warningsOf(result.report));
  }
}

function tablesOf(definitions: readonly string[] = []): Map<string, string[]> {
  const tables = new Map<string, string[]>();
  for (const definition of definitions) {
    const [name, path] = pairOf("--table", "NAME=FILE", definition);
    tables.set(name, [...(tables.get(name) ?? []), path]);
  }
  return tables;
}

async function readQuery(limits: Limits): Promise<string> {
  claimStandardInput(["-"]);
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limits.maxSqlBytes) throw limitExceeded(limits, "maxSqlBytes", "The SQL text");
  }
  const bytes = Buffer.concat(chunks);
  // Windows PowerShell writes UTF-16, with a mark.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new BallparkError("INVALID_ENCODING", "The query on standard input is not UTF-8. Save it as that.");
  }
}

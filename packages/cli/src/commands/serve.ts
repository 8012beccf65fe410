import { BaseCommand } from "../base-command.js";
import { integerOf, limitFlag, limitsOf, repeatable } from "../flags/common.js";
import { Flags } from "../oclif.js";

export class Serve extends BaseCommand {
  static override summary = "Run the HTTP service, and the page at /.";
  static override description =
    "Set BALLPARK_TOKEN to require that bearer token. SIGTERM and Ctrl-C let the requests in flight finish.";
  static override usage = "serve [--host ADDRESS] [--port N] [FLAGS]";
  static override examples = [
    "ballpark serve",
    "BALLPARK_TOKEN=$(cat token) ballpark serve --host 0.0.0.0 --port 8080",
  ];
  static override flags = {
    host: Flags.string({ helpValue: "ADDRESS", summary: "The address to listen on. Default: 127.0.0.1." }),
    port: Flags.string({ helpValue: "N", summary: "The port, or 0 for a free one. Default: 8787." }),
    "cors-origin": repeatable({
      helpValue: "ORIGIN",
      summary: "Let pages from this origin call the service.",
    }),
    threads: Flags.string({
      helpValue: "N",
      summary: "Requests that run at once. Default: two a core, and at least 8.",
    }),
    queue: Flags.string({ helpValue: "N", summary: "Requests that may wait. More get a 503. Default: 256." }),
    deadline: Flags.string({
      helpValue: "SECONDS",
      summary: "How long a request may compute, or wait. Default: 30.",
    }),
    "thread-memory": Flags.string({
      helpValue: "MIB",
      summary: "The heap of a request's thread. Default: 512.",
    }),
    limit: limitFlag,
    quiet: Flags.boolean({ char: "q", summary: "Log no line for each request. Faults still show." }),
  };

  async run(): Promise<void> {
    const { flags } = await this.read(Serve);
    const { logTo, serve } = await import("@ballpark/http/node");
    const service = await serve({
      host: flags.host,
      port: integerOf(flags.port),
      corsOrigins: flags["cors-origin"],
      limits: limitsOf(flags.limit),
      pool: {
        threads: amountOf(flags.threads),
        queue: amountOf(flags.queue),
        deadline: amountOf(flags.deadline),
        threadMemory: amountOf(flags["thread-memory"]),
      },
      // The command's chunks are all in dist/cli.
      threadEntry: new URL("./request-thread.js", import.meta.url),
      page: new URL("../web/index.html", import.meta.url),
      log: flags.quiet ? undefined : logTo(process.stderr),
    });
    process.stderr.write(`Listening on ${service.url}\n`);
    await service.closed;
  }
}

function amountOf(text: string | undefined): number | undefined {
  return text === "Infinity" ? Infinity : integerOf(text);
}

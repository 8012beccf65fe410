import { BaseCommand } from "../base-command.js";
import { integerOf, limitFlag, limitsOf, repeatable } from "../flags/common.js";
import { Flags } from "../oclif.js";

export class Serve extends BaseCommand {
  static override summary = "Run the HTTP service.";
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
    limit: limitFlag,
  };

  async run(): Promise<void> {
    const { flags } = await this.read(Serve);
    const { serve } = await import("@ballpark/http/node");
    const service = await serve({
      host: flags.host,
      port: integerOf(flags.port),
      corsOrigins: flags["cors-origin"],
      limits: limitsOf(flags.limit),
    });
    process.stderr.write(`Listening on ${service.url}\n`);
    await service.closed;
  }
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";

interface Options {
  readonly cwd: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
}

interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const FROM_TOOLS = /^(npm_|pnpm_|PNPM_|INIT_CWD|NODE_PATH|NODE_ENV|VITEST|TURBO_|FORCE_COLOR|COLUMNS)/;
const NETWORK_SETTING = /^npm_config_.*(registry|proxy|cafile|cache|userconfig)$/;

/** A user's environment: nothing from the package manager or the test runner that started these tests. */
const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !FROM_TOOLS.test(name) || NETWORK_SETTING.test(name)),
);

export async function run(command: string, args: readonly string[], { cwd, env }: Options): Promise<Outcome> {
  const child = spawn(command, args, {
    cwd,
    env: { ...USER_ENV, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status, stdout, stderr };
}

/** The standard output of a command that must succeed. */
export async function output(command: string, args: readonly string[], options: Options): Promise<string> {
  const { status, stdout, stderr } = await run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

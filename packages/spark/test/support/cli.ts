import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../../", import.meta.url));

/** Runs the built CLI. The promise has the process as `child`. */
export function ballpark(args, env = {}) {
  let child = null;
  const ended = new Promise((resolve) => {
    const options = { cwd: ROOT, env: { ...process.env, ...env } };
    child = execFile(process.execPath, ["dist/cli/run.js", ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    );
    child.stdin.end();
  });
  return Object.assign(ended, { child });
}

export async function rowsFrom(args, env) {
  const { status, stdout, stderr } = await ballpark([...args, "--format=json"], env);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

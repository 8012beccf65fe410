// Runs a shell command beside a Spark Connect server on loopback, whose address is in BALLPARK_TEST_SPARK.
//
//   tsx scripts/with-spark.ts [--executors N] COMMAND
//
// With --executors, Spark runs its tasks in that many processes of their own. If the variable is already
// set, that server is used.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const PYSPARK = "pyspark==4.3.0";
const VENV = fileURLToPath(new URL("../.venv", import.meta.url));
const LOOPBACK = "127.0.0.1";
const START_SECONDS = 240;

/** Only Spark's jars and launchers are used, so the package's Python dependencies are left out. */
function installSpark(): string {
  const python = join(VENV, "bin", "python");
  const toStandardError = { stdio: [0, 2, 2] };
  if (!existsSync(python)) execFileSync("python3", ["-m", "venv", VENV], toStandardError);
  execFileSync(
    python,
    ["-m", "pip", "install", "-q", "--disable-pip-version-check", "--no-deps", PYSPARK],
    toStandardError,
  );
  const where = "import sysconfig; print(sysconfig.get_path('purelib'))";
  return join(execFileSync(python, ["-c", where], { encoding: "utf8" }).trim(), "pyspark");
}

function startServer(home: string, folder: string, log: string, executors: string | undefined): ChildProcess {
  const settings = {
    "spark.master": executors ? `local-cluster[${executors},1,1024]` : "local[2]",
    "spark.connect.grpc.binding.address": LOOPBACK,
    "spark.connect.grpc.binding.port": 0,
    "spark.driver.bindAddress": LOOPBACK,
    "spark.driver.host": LOOPBACK,
    "spark.ui.enabled": false,
    "spark.local.dir": folder,
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.shuffle.partitions": 2,
    // Tests send thousands of tiny queries, on which compiling costs more than it saves.
    ...(!executors && {
      "spark.sql.adaptive.enabled": false,
      "spark.sql.codegen.wholeStage": false,
      "spark.sql.codegen.factoryMode": "NO_CODEGEN",
      "spark.driver.extraJavaOptions":
        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=256m",
    }),
  };
  const args = [
    ...["--class", "org.apache.spark.sql.connect.service.SparkConnectServer", "--driver-memory", "2g"],
    ...Object.entries(settings).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
  ];
  const env = {
    ...process.env,
    SPARK_HOME: home,
    SPARK_SCALA_VERSION: "2.13",
    SPARK_LOCAL_IP: LOOPBACK,
    SPARK_LOCAL_HOSTNAME: LOOPBACK,
    // Not UTC, so that an answer which depends on the server's zone fails a test.
    TZ: "Asia/Kathmandu",
  };
  const output = openSync(log, "w");
  return spawn(join(home, "bin", "spark-submit"), args, {
    cwd: folder,
    env,
    stdio: ["ignore", output, output],
  });
}

async function addressOf(server: ChildProcess, log: string): Promise<string> {
  for (let waited = 0; waited < START_SECONDS && server.exitCode === null; waited += 0.25) {
    const [, port] = /Spark Connect server started at: \S*:(\d+)/.exec(readFileSync(log, "utf8")) ?? [];
    if (port !== undefined) return `sc://${LOOPBACK}:${port}`;
    await sleep(250);
  }
  throw new Error(`Spark did not start. It needs Java 17 or 21. Its log:\n${readFileSync(log, "utf8")}`);
}

async function runCommand(command: string, address: string): Promise<number> {
  const env = { ...process.env, BALLPARK_TEST_SPARK: address };
  const child = spawn(command, { shell: true, stdio: "inherit", env });
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  return status ?? 1;
}

async function runBesideServer(command: string, executors: string | undefined): Promise<number> {
  const home = installSpark();
  const folder = mkdtempSync(join(tmpdir(), "ballpark-spark-"));
  const log = join(folder, "server.log");
  const server = startServer(home, folder, log, executors);
  const stopped = once(server, "exit");
  try {
    return await runCommand(command, await addressOf(server, log));
  } finally {
    server.kill();
    await stopped;
    rmSync(folder, { recursive: true, force: true });
  }
}

const { values, positionals } = parseArgs({
  options: { executors: { type: "string" } },
  allowPositionals: true,
});
const command = positionals.join(" ");
const { BALLPARK_TEST_SPARK: running } = process.env;
process.exitCode = await (running
  ? runCommand(command, running)
  : runBesideServer(command, values.executors));

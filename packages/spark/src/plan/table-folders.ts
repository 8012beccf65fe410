// A Delta, Iceberg or Hudi table keeps the files that it has deleted or replaced. Read as a plain folder, which is
// what Spark does with a path, it would count their rows too.

import { advise, BallparkError, quote } from "@ballpark/core";
import { formatOfName } from "@ballpark/readers";
import type { Cluster } from "./cluster.js";

/** By a glob that matches inside the table's folder. */
const MARKERS: Readonly<Record<string, string>> = {
  _delta_log: "a Delta table",
  "metadata/*.metadata.json": "an Iceberg table",
  ".hoodie": "a Hudi table",
};

const PARTITIONS = /(\/[^/=]+=[^/]*)*\/*$/;

export async function refuseTableFolders(cluster: Cluster, paths: readonly string[]): Promise<void> {
  const folders = paths.filter((path) => formatOfName(path, { vague: true }) === undefined);
  for (const folder of new Set(folders.map((path) => path.replace(PARTITIONS, "")))) {
    if (!(await exists(cluster, `${folder}/{${Object.keys(MARKERS)}}`))) continue;
    for (const [marker, title] of Object.entries(MARKERS)) {
      if (await exists(cluster, `${folder}/${marker}`)) throw refusal(folder, title);
    }
  }
}

/** Any other fault of the path is for the read itself to report. */
async function exists(cluster: Cluster, glob: string): Promise<boolean> {
  try {
    await cluster.describe({ paths: [glob], format: "text", options: { recursiveFileLookup: "true" } });
    return true;
  } catch (error) {
    if (error instanceof BallparkError && ["PATH_NOT_FOUND", "REMOTE_ERROR"].includes(error.code))
      return false;
    throw error;
  }
}

function refusal(folder: string, title: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      `${quote(folder)} is ${title}. Read by its path, it would include the rows of deleted files.`,
      "give the name that the table has in the cluster's catalog",
    ),
  );
}

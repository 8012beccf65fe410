// `npm run build`, and the hooks that run when the package is packed or installed from git.

import { lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { build, ROOT } from "./checkout.mjs";

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix = "",
  npm_config_user_agent: agent = "",
  npm_lifecycle_event: script,
  _PACOTE_NO_PREPARE_: isGitInstall,
} = process.env;

/**
 * `npm install --global <git URL>` links the package to its temporary clone, unpacks into that link and then
 * deletes the clone (npm/cli#3692). An empty folder in place of the link lets the install finish.
 * @type {() => void}
 */
function unlinkTemporaryClone() {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "ballpark");
  if (!lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(ROOT)) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (isGlobal === "true" && isGitInstall) unlinkTemporaryClone();

// A contributor's `pnpm install` runs `prepare` too, and must work while the sources do not compile.
if (!(script === "prepare" && agent.startsWith("pnpm/"))) build();

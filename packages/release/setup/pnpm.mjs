// Runs pnpm with the given arguments in a fully installed checkout. A leading `--built` asks for dist/ too.

import { build, installEverything, pnpm } from "./checkout.mjs";

const args = process.argv.slice(2);
installEverything();
if (args[0] === "--built") {
  args.shift();
  build();
}
pnpm(args, process.stdout);

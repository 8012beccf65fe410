// `npm start`: the command itself, built first if need be.

import { build } from "./checkout.mjs";

build();

// npm runs scripts at the root, but the user's paths start where they typed the command.
const { INIT_CWD = "." } = process.env;
process.chdir(INIT_CWD);
await import(new URL("../../../dist/cli/run.js", import.meta.url).href);

#!/usr/bin/env node
import { main } from "./main.js";

// oclif imports this file to find the commands, so it must finish loading: `main` is not awaited.
export { COMMANDS } from "./commands.js";

void main(process.argv.slice(2), import.meta.url);

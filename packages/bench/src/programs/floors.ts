// Processes that only get at a file's bytes. No reader in Node can be faster.

import { join } from "node:path";
import { watchedNode } from "../measure/process.js";
import { PACKAGE } from "../setup/cache.js";
import { type Program, piped, type Question } from "./question.js";

const PASS_THROUGH = join(PACKAGE, "contenders/pass-through.cjs");

export function readingAlone(question: Question): Program {
  return { name: "reading alone", question, command: piped(question.file, watchedNode(PASS_THROUGH)) };
}

export function inflatingAlone(question: Question): Program {
  return { name: "inflating alone", question, command: watchedNode(PASS_THROUGH, question.file) };
}

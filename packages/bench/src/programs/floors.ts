// Processes that only get at a file's bytes. They use `fs.readSync`, zlib, or the WebAssembly of `zstddec`.

import { watchedNode } from "../measure/process.js";
import { script } from "../setup/peers.js";
import { type Program, piped, type Question } from "./question.js";

export function readingAlone(question: Question): Program {
  return {
    name: "reading alone",
    question,
    command: piped(question.file, watchedNode(script("pass-through"))),
  };
}

export function inflatingAlone(question: Question): Program {
  return { name: "inflating alone", question, command: watchedNode(script("pass-through"), question.file) };
}

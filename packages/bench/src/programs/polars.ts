import type { Counted } from "../../contenders/protocol.js";
import { peerBound } from "../exact/bounds.js";
import { pythonScript } from "../setup/peers.js";
import { type Answers, K, PERCENTAGES, type Program, type Question } from "./question.js";

/** Polars lists the top items in no order. */
function inOrder(answer: Counted[]): Counted[] {
  return answer.sort((a, b) => Number(b.count) - Number(a.count));
}

export function polars(question: Question): Program {
  const parse = (output: string): Answers =>
    new Map(
      (JSON.parse(output) as { key?: unknown; answer: never }[]).map(({ key = "", answer }) => [
        `${key}`,
        question.command === "top-k" ? inOrder(answer) : answer,
      ]),
    );
  return {
    name: "Polars",
    question,
    command: pythonScript("with_polars", JSON.stringify({ k: K, percentages: PERCENTAGES, ...question })),
    answer: { bound: peerBound(question.command), parse },
  };
}

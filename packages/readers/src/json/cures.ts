import { type Message, say } from "@ballpark/core";
import { readOption } from "../option-table.js";

export function skipRecords(): Message {
  return say`leave such records out with ${readOption("skipInvalid", true)}`;
}

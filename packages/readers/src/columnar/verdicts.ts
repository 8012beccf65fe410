import { quote } from "@ballpark/core";
import type { Remark } from "../remarks.js";

export function judgeUnreadValues({ name, subject, example, count }: Remark): string {
  return `${name}: ${count} of the values in the column ${quote(subject)} cannot be read, and count as NULL. ${example}`;
}

import { call } from "@ballpark/query";
import {
  type Column,
  type ColumnOrName,
  type Constant,
  columnOf,
  expressionOf,
  operandOf,
} from "./column.js";

export type Operand = Column | Constant;
export type Unary = (x: ColumnOrName) => Column;

/** A string is a column's name at the places in `named`, and elsewhere a constant. */
export function sqlFunction(
  name: string,
  named: readonly number[] | "all" = [0],
): (...args: unknown[]) => Column {
  return (...args) => {
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    return columnOf(
      call(
        name,
        given.map((arg, i) => (named === "all" || named.includes(i) ? expressionOf(arg) : operandOf(arg))),
      ),
    );
  };
}

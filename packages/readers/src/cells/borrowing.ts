import { isDatetime, isNumeric, quote, type SqlType } from "@ballpark/core";
import { DATE_ORDERS, dateReadings } from "./date-text.js";
import { type DecimalMark, numberReadings } from "./number-text.js";
import type { Spelling } from "./read-cell.js";
import type { Remarker } from "./spelling-watch.js";

const MARK_BYTES: Record<DecimalMark, number> = { ".": 0x2e, "presumed point": 0x2e, ",": 0x2c, unknown: -1 };

/** Remarks on a decimal mark or a date order that another column showed, once a cell's value depends on it. */
export class Borrowing {
  private decimalFrom: Spelling["decimalFrom"];
  private dateOrderFrom: Spelling["dateOrderFrom"];

  constructor(
    private readonly spelling: Spelling,
    private readonly remark: Remarker,
  ) {
    this.decimalFrom = spelling.decimalFrom;
    this.dateOrderFrom = spelling.dateOrderFrom;
  }

  /** For the quick loops, which must leave the cells that `check` has to see. */
  get markByte(): number {
    const mark = MARK_BYTES[this.spelling.decimal];
    return this.decimalFrom === undefined || MARK_BYTES[this.decimalFrom.alone] === mark ? mark : -1;
  }

  /** Takes a cell that was read as the type. */
  check(text: string, type: SqlType): void {
    const { decimal, dateOrder } = this.spelling;
    if (this.decimalFrom !== undefined && isNumeric(type) && /[.,]/.test(text)) {
      const [value] = numberReadings(text, decimal);
      const { column, alone } = this.decimalFrom;
      if (numberReadings(text, alone).join() !== value) {
        const example = `${quote(text)} was read as ${value}, after the column ${quote(column)}`;
        this.remark("borrowed mark", example, { detail: decimal === "," ? "." : "," });
        this.decimalFrom = undefined;
      } else if (numberReadings(text, "unknown").length === 1) {
        // The column has now shown the mark itself.
        this.decimalFrom = undefined;
      }
    }
    if (this.dateOrderFrom !== undefined && isDatetime(type) && dateReadings(text, undefined).length > 1) {
      const [value] = dateReadings(text, dateOrder);
      const other = DATE_ORDERS.find((order) => dateReadings(text, order).some((iso) => iso !== value));
      const example = `${quote(text)} was read as ${value}, after the column ${quote(this.dateOrderFrom)}`;
      this.remark("borrowed order", example, { detail: other });
      this.dateOrderFrom = undefined;
    }
  }
}

// What the values of a Parquet column mean.

import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  FLOAT,
  INT,
  type SqlType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
} from "@ballpark/core";
import type { LogicalType, ParquetType, SchemaElement } from "hyparquet";
import {
  decimal,
  HALF_FLOAT,
  integer,
  type Meaning,
  stored,
  UUID,
  unsupported,
  VOID,
} from "../columnar/meanings.js";
import { TEXT } from "../columnar/text.js";
import { calendarInterval, INT96_TIMESTAMP, TIME_UNITS, time, timeOfDay } from "../columnar/time.js";
import type { WriterTypes } from "./writer-schemas.js";

const UNANNOTATED: Readonly<Record<Exclude<ParquetType, "INT96">, SqlType>> = {
  BOOLEAN,
  INT32: INT,
  INT64: BIGINT,
  FLOAT,
  DOUBLE,
  BYTE_ARRAY: BINARY,
  FIXED_LEN_BYTE_ARRAY: BINARY,
};

const UNITS = { MILLIS: "milliseconds", MICROS: "microseconds", NANOS: "nanoseconds" } as const;

/** Months, days and milliseconds, as DuckDB writes every interval. */
const INTERVAL = /* @__PURE__ */ calendarInterval((view) => [
  view.getUint32(0, true),
  view.getUint32(4, true),
  BigInt(view.getUint32(8, true)) * 1_000_000n,
]);

export function leafMeaning(element: SchemaElement, writerTypes: WriterTypes): Meaning {
  const physical = element.type as ParquetType;
  const logical = element.logical_type?.type ? element.logical_type : fromConvertedType(element);
  if (logical !== undefined)
    return annotated(logical, element) ?? unsupported(`${logical.type} stored as ${physical}`);
  const meant = writerTypes.map((type) => writersMeaning(type, physical)).find(Boolean);
  return meant ?? (physical === "INT96" ? INT96_TIMESTAMP : stored(UNANNOTATED[physical]));
}

function writersMeaning(type: unknown, physical: ParquetType): Meaning | undefined {
  if (type === "void") return VOID;
  const [name, detail] = typeof type === "string" ? type.split(" ") : [];
  const isMonths = detail === "year" || detail === "month";
  if (name === "interval" && isMonths) return physical === "INT32" ? stored(YEAR_MONTH_INTERVAL) : undefined;
  const unit =
    name === "interval" ? "microseconds" : TIME_UNITS.find((each) => name === "duration" && each === detail);
  return unit && physical === "INT64" ? time(DAY_TIME_INTERVAL, unit) : undefined;
}

/** Undefined also if the physical type cannot hold the logical one. */
function annotated(logical: LogicalType, { type, type_length }: SchemaElement): Meaning | undefined {
  const fixed = type === "FIXED_LEN_BYTE_ARRAY" ? type_length : undefined;
  const isBytes = type === "BYTE_ARRAY" || fixed !== undefined;
  const when = (fits: boolean, meaning: Meaning): Meaning | undefined => (fits ? meaning : undefined);
  switch (logical.type) {
    case "NULL":
      return VOID;
    case "STRING":
    case "ENUM":
    case "JSON":
      return when(isBytes, TEXT);
    case "BSON":
    case "GEOMETRY":
    case "GEOGRAPHY":
      return when(isBytes, stored(BINARY));
    case "UUID":
      return when(fixed === 16, UUID);
    case "FLOAT16":
      return when(fixed === 2, HALF_FLOAT);
    case "INTERVAL":
      return when(fixed === 12, INTERVAL);
    case "DATE":
      return when(type === "INT32", stored(DATE));
    case "TIMESTAMP":
      return when(
        type === "INT64",
        time(logical.isAdjustedToUTC ? TIMESTAMP : TIMESTAMP_NTZ, UNITS[logical.unit]),
      );
    case "TIME":
      return when(type === "INT32" || type === "INT64", timeOfDay(UNITS[logical.unit]));
    case "INTEGER":
      return when(
        [8, 16, 32, 64].includes(logical.bitWidth) && type === (logical.bitWidth === 64 ? "INT64" : "INT32"),
        integer(logical.bitWidth, logical.isSigned),
      );
    case "DECIMAL":
      return when(
        isBytes || ((type === "INT32" || type === "INT64") && logical.precision <= 18),
        decimal(logical.precision, logical.scale, "big-endian"),
      );
    default:
      return undefined;
  }
}

/** Older writers annotate with a converted type alone. */
function fromConvertedType({ converted_type, precision, scale = 0 }: SchemaElement): LogicalType | undefined {
  if (converted_type === undefined) return undefined;
  const [name, detail] = converted_type.split("_");
  if (name === "INT" || name === "UINT") {
    return { type: "INTEGER", bitWidth: Number(detail), isSigned: name === "INT" };
  }
  const type = name === "UTF8" ? "STRING" : name;
  return { type, precision, scale, unit: detail, isAdjustedToUTC: true } as LogicalType;
}

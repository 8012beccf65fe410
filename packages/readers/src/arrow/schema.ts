/// <reference path="./flechette.d.ts" />

// An Arrow schema as SQL types, with the way in which each column lies in its buffers.

import {
  arrayType,
  BINARY,
  BOOLEAN,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  dataViewOf,
  FLOAT,
  MAX_DECIMAL_PRECISION,
  mapType,
  type SqlType,
  type StructType,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  YEAR_MONTH_INTERVAL,
} from "@ballpark/core";
import type { DataType, Field } from "@uwdata/flechette";
import { Type } from "@uwdata/flechette/src/constants.js";
import { namedApart } from "../columnar/batches.js";
import { check } from "../columnar/damage.js";
import {
  decimal,
  HALF_FLOAT,
  integer,
  type Meaning,
  perValue,
  stored,
  UUID,
  unsupported,
  VOID,
} from "../columnar/meanings.js";
import { TEXT } from "../columnar/text.js";
import { calendarInterval, TIME_UNITS, time, timeOfDay } from "../columnar/time.js";

/** A field as plain data. */
export interface StoredField {
  readonly name: string;
  readonly type: DataType;
  readonly isUuid?: boolean;
}

export function storedField({ name, type, metadata }: Field): StoredField {
  // flechette's types hold the classes of their arrays, which cannot cross to a thread. JSON drops them.
  const isUuid = metadata?.get("ARROW:extension:name") === "arrow.uuid";
  return { name, type: JSON.parse(JSON.stringify(type)), isUuid };
}

export type Storage =
  | { readonly kind: "bits" | "views" | "none" | "struct" | "runs" }
  | { readonly kind: "signed" | "unsigned" | "floats" | "bytes"; readonly width: number }
  /** `width` is that of an offset. */
  | { readonly kind: "offsets" | "list" | "list views"; readonly width: number }
  | { readonly kind: "fixed list"; readonly size: number }
  | { readonly kind: "union"; readonly isDense: boolean }
  | { readonly kind: "dictionary"; readonly id: number; readonly codes: Storage; readonly values: Column };

export interface Column {
  readonly name: string;
  readonly type: SqlType;
  readonly storage: Storage;
  readonly meaning: Meaning;
  /** The columns that follow it in a record batch. */
  readonly parts: readonly Column[];
  /** The same, if they are the fields of a struct. */
  readonly children?: readonly Column[];
}

const MILLISECONDS_PER_DAY = 86_400_000;

const DATE_IN_MILLISECONDS = /* @__PURE__ */ perValue(DATE, (bytes) => {
  const days = Math.floor(Number(dataViewOf(bytes).getBigInt64(0, true)) / MILLISECONDS_PER_DAY);
  check(days === (days | 0), "a date is out of range");
  return days;
});

const INTERVALS: readonly (readonly [Storage, Meaning])[] = [
  [{ kind: "signed", width: 4 }, stored(YEAR_MONTH_INTERVAL)],
  [
    { kind: "bytes", width: 8 },
    calendarInterval((view) => [0, view.getInt32(0, true), BigInt(view.getInt32(4, true)) * 1_000_000n]),
  ],
  [
    { kind: "bytes", width: 16 },
    calendarInterval((view) => [view.getInt32(0, true), view.getInt32(4, true), view.getBigInt64(8, true)]),
  ],
];

export function columnsOf(fields: readonly StoredField[]): Column[] {
  return namedApart(fields.map(columnOf));
}

function columnOf(field: StoredField): Column {
  const parts = "children" in field.type ? columnsOf(field.type.children) : [];
  const [storage, meaning] = scalarForm(field) ?? compositeForm(field, parts);
  const children = storage.kind === "struct" ? parts : undefined;
  return { name: field.name ?? "", type: meaning.type, storage, meaning, parts, children };
}

function scalarForm({ type, isUuid }: StoredField): readonly [Storage, Meaning] | undefined {
  const long: Storage = { kind: "signed", width: 8 };
  switch (type.typeId) {
    case Type.Null:
      return [{ kind: "none" }, VOID];
    case Type.Bool:
      return [{ kind: "bits" }, stored(BOOLEAN)];
    case Type.Int:
      if (![8, 16, 32, 64].includes(type.bitWidth)) {
        const fits = type.bitWidth > 64 && type.signed;
        const meaning = fits
          ? decimal(MAX_DECIMAL_PRECISION, 0, "little-endian")
          : unsupported(`an integer of ${type.bitWidth} bits`);
        return [{ kind: "bytes", width: type.bitWidth / 8 }, meaning];
      }
      return [
        { kind: type.signed ? "signed" : "unsigned", width: type.bitWidth / 8 },
        integer(type.bitWidth, type.signed),
      ];
    case Type.Float:
      if (type.precision === 0) return [{ kind: "bytes", width: 2 }, HALF_FLOAT];
      return [{ kind: "floats", width: 4 * type.precision }, stored(type.precision === 1 ? FLOAT : DOUBLE)];
    case Type.Decimal:
      return [
        { kind: "bytes", width: type.bitWidth / 8 },
        decimal(type.precision, type.scale, "little-endian"),
      ];
    case Type.Date:
      if (type.unit === 0) return [{ kind: "signed", width: 4 }, stored(DATE)];
      return [{ kind: "bytes", width: 8 }, DATE_IN_MILLISECONDS];
    case Type.Time:
      return [{ kind: "signed", width: type.bitWidth / 8 }, timeOfDay(TIME_UNITS[type.unit])];
    case Type.Timestamp:
      return [long, time(type.timezone ? TIMESTAMP : TIMESTAMP_NTZ, TIME_UNITS[type.unit])];
    case Type.Duration:
      return [long, time(DAY_TIME_INTERVAL, TIME_UNITS[type.unit])];
    case Type.Interval:
      return INTERVALS[type.unit];
    case Type.FixedSizeBinary:
      return [{ kind: "bytes", width: type.stride }, isUuid ? UUID : stored(BINARY)];
    case Type.Utf8:
    case Type.LargeUtf8:
      return [{ kind: "offsets", width: type.typeId === Type.Utf8 ? 4 : 8 }, TEXT];
    case Type.Binary:
    case Type.LargeBinary:
      return [{ kind: "offsets", width: type.typeId === Type.Binary ? 4 : 8 }, stored(BINARY)];
    case Type.Utf8View:
      return [{ kind: "views" }, TEXT];
    case Type.BinaryView:
      return [{ kind: "views" }, stored(BINARY)];
    default:
      return undefined;
  }
}

function compositeForm({ name, type }: StoredField, parts: readonly Column[]): readonly [Storage, Meaning] {
  const list = (storage: Storage): [Storage, Meaning] => [storage, stored(arrayType(parts[0].type))];
  switch (type.typeId) {
    case Type.Struct:
      return [{ kind: "struct" }, stored(structType(parts.map(({ name, type }) => ({ name, type }))))];
    case Type.List:
    case Type.LargeList:
      return list({ kind: "list", width: type.typeId === Type.List ? 4 : 8 });
    case Type.ListView:
    case Type.LargeListView:
      return list({ kind: "list views", width: type.typeId === Type.ListView ? 4 : 8 });
    case Type.FixedSizeList:
      return list({ kind: "fixed list", size: type.stride });
    case Type.Map: {
      const [key, value] = (parts[0].type as StructType).fields;
      return [{ kind: "list", width: 4 }, stored(mapType(key.type, value.type))];
    }
    case Type.RunEndEncoded:
      return [{ kind: "runs" }, stored(parts[1].type)];
    case Type.Dictionary: {
      const values = columnOf({ name, type: type.dictionary });
      const codes = columnOf({ name, type: type.indices }).storage;
      return [{ kind: "dictionary", id: type.id, codes, values }, stored(values.type)];
    }
    default:
      check(type.typeId === Type.Union, "a column has no type");
      return [{ kind: "union", isDense: type.mode === 1 }, unsupported("UNION")];
  }
}

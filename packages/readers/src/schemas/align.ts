// Answers a request for columns of the union from one of its files.

import {
  type Datum,
  datumAt,
  isFloating,
  isIntegral,
  isNested,
  type MapEntry,
  NULL,
  type SqlType,
  sameType,
  toText,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import { digitsLost } from "../cells/faults.js";
import { misfit, Rejects, readCell } from "../cells/index.js";
import { losesDigits } from "../cells/number-text.js";
import { rereader } from "../cells/reread.js";
import type { ScanContext } from "../format.js";
import { nameKey } from "../names.js";
import type { Batch, ColumnRequest } from "../source.js";
import type { Member } from "./fields.js";

/** Plain data. */
export interface FileSchema {
  readonly members: readonly Member[];
  /** As `Source.open`. */
  readonly open?: boolean;
}

export interface Alignment {
  /** What to ask of the file. */
  readonly requests: readonly ColumnRequest[];
  /** Adds NULLs for the columns that the file lacks, and converts those whose type it declares. */
  align(batch: Batch): Batch;
}

export function alignment(
  { members, open }: FileSchema,
  columns: readonly ColumnRequest[],
  context: ScanContext,
): Alignment {
  const requests: ColumnRequest[] = [];
  const makers = columns.map((column): ((batch: Batch, rejects: Rejects) => Vector) => {
    const trail = follow(members, column.path);
    const member: Member | undefined = trail[column.path.length - 1];
    if (member === undefined && !open) return nullMaker(column.type);
    const keepsType = member !== undefined && (!member.field.inferred || member.children.some(isRespelled));
    const type = keepsType ? member.field.type : column.type;
    const path = column.path.map((name, depth) => trail[depth]?.field.name ?? name);
    const index = requests.push({ ...column, path, type }) - 1;
    if (sameType(type, column.type)) return (batch) => batch.vectors[index];
    const isText =
      type.kind === "string" || (type.kind === "binary" && column.declared && column.type.kind === "string");
    if (isText) {
      const reread = rereader(
        column,
        { decimal: context.settings.decimal ?? ".", dateOrder: context.settings.dateOrder },
        context,
      );
      return (batch, rejects) => reread(batch.vectors[index], batch.length, rejects);
    }
    return (batch, rejects) => converted(batch.vectors[index], batch.length, column, rejects);
  });
  const align = (batch: Batch): Batch => {
    const rejects = new Rejects(context, batch.locate);
    return rejects.finish(
      batch.length,
      makers.map((make) => make(batch, rejects)),
    );
  };
  return { requests, align };
}

/** The members along a path, as far as the file has them. */
function follow(members: readonly Member[], [name, ...rest]: readonly string[]): Member[] {
  const member = members.find(({ unionName }) => unionName === name);
  return member ? [member, ...follow(member.children, rest)] : [];
}

function isRespelled({ unionName, field, children }: Member): boolean {
  return unionName !== field.name || children.some(isRespelled);
}

function nullMaker(type: SqlType): (batch: Batch) => Vector {
  let nulls = vectorOf(type, [null]);
  return ({ length }) => {
    if ((nulls.valid as Uint8Array).length < length) nulls = vectorOf(type, new Array(length).fill(null));
    return nulls;
  };
}

function converted(vector: Vector, length: number, request: ColumnRequest, rejects: Rejects): Vector {
  const datums = Array.from({ length }, (_, row): Datum => {
    try {
      return convert(datumAt(vector, row), vector.type, request.type, request);
    } catch (error) {
      rejects.add(row, request.path, error);
      return null;
    }
  });
  return vectorOf(request.type, datums);
}

/** Goes by way of text, which is slow, but exact or an error. */
function convert(datum: Datum, from: SqlType, to: SqlType, request: ColumnRequest): Datum {
  if (datum === null || sameType(from, to)) return datum;
  const parts = datum as readonly Datum[];
  if (from.kind === "array" && to.kind === "array") {
    return parts.map((part) => convert(part, from.element, to.element, request));
  }
  if (from.kind === "map" && to.kind === "map") {
    return (parts as readonly MapEntry[]).map(([key, value]) => [
      convert(key, from.key, to.key, request),
      convert(value, from.value, to.value, request),
    ]);
  }
  if (from.kind === "struct" && to.kind === "struct") {
    return to.fields.map(({ name, type }) => {
      const index = fieldIndex(from.fields, to.fields, name);
      return convert(parts[index] ?? null, from.fields[index]?.type ?? NULL, type, request);
    });
  }
  const text = toText(from, datum);
  if (to.kind === "string") return text;
  if (isNested(to)) throw misfit(text, to);
  if (!request.declared && isIntegral(from) && isFloating(to) && losesDigits(text)) {
    throw digitsLost(text, request.path.join("."));
  }
  return readCell(text, to, { decimal: "." });
}

type Named = readonly { readonly name: string }[];

function fieldIndex(own: Named, united: Named, name: string): number {
  const matchesByKey = united.filter((field) => nameKey(field.name) === nameKey(name)).length === 1;
  return own.findIndex(
    (field) => field.name === name || (matchesByKey && nameKey(field.name) === nameKey(name)),
  );
}

// The serialized form of Apache DataSketches' HLL sketch, which is what Spark stores. It has three modes: a LIST of
// up to 7 coupons, a SET of more, and HLL, which is registers of 4, 6 or 8 bits. An updatable image holds hash
// tables with their free slots, and a compact one only their content. All are read, and Spark's own choice is
// written: updatable, with 8 bits.

import { ByteReader } from "../common/byte-reader.js";
import { ByteWriter } from "../common/byte-writer.js";
import { NO_COUPON } from "./coupons.js";
import { isCredible } from "./estimate.js";
import { ADDRESS_BITS, MAX_HLL_LG_K, MAX_RANK, MIN_HLL_LG_K } from "./parameters.js";
import { histogramOf, type Registers } from "./registers.js";

export type Image =
  | { readonly lgK: number; readonly coupons: Uint32Array }
  | { readonly lgK: number; readonly registers: Registers; readonly hip: number | undefined };

const VERSION = 1;
const FAMILY = 7;
const [LIST, SET, HLL] = [0, 1, 2];
/** By mode. */
const PREAMBLE_INTS = [2, 3, 10];
/** The width of a register, by the code that stands above the mode's two bits. */
const REGISTER_BITS = [4, 6, 8];
const EIGHT_BITS = 2 << 2;
const FLAGS = { bigEndian: 1, empty: 4, compact: 8, outOfOrder: 16, staleSums: 32 };
const LIST_LG_SLOTS = 3;
const LEAST_SET_LG_SLOTS = 5;
const ADDRESS_MASK = 0x3ffffff;
/** A 4-bit register holds its rank less the lowest of all, or this if the rank is among the exceptions. */
const EXCEPTION = 15;

export function isHllImage(bytes: Uint8Array): boolean {
  return bytes[2] === FAMILY && bytes[1] === VERSION && PREAMBLE_INTS.includes(bytes[0]);
}

/** Coupons must ascend, so that one set has one image. */
export function writeImage(image: Image): Uint8Array<ArrayBuffer> {
  return "coupons" in image
    ? writeCoupons(image.lgK, image.coupons)
    : writeRegisters(image.lgK, image.registers, image.hip);
}

function writeCoupons(lgK: number, coupons: Uint32Array): Uint8Array<ArrayBuffer> {
  const count = coupons.length;
  if (count < 1 << LIST_LG_SLOTS) {
    const writer = preamble(
      LIST,
      [lgK, LIST_LG_SLOTS, count === 0 ? FLAGS.empty : 0, count],
      4 << LIST_LG_SLOTS,
    );
    for (let slot = 0; slot < 1 << LIST_LG_SLOTS; slot++) writer.uint32(coupons[slot] ?? NO_COUPON);
    return writer.finish();
  }
  let lgSlots = LEAST_SET_LG_SLOTS;
  while (4 * count > 3 << lgSlots) lgSlots++;
  const slots = tableOf(coupons, lgSlots) ?? coupons;
  const writer = preamble(SET, [lgK, lgSlots, slots === coupons ? FLAGS.compact : 0, 0], 4 * slots.length);
  writer.uint32(count);
  for (const coupon of slots) writer.uint32(coupon);
  return writer.finish();
}

/** Real coupons take two probes each. Forged ones could take thousands, and are then written without a table. */
const MOST_MEAN_PROBES = 64;

/** DataSketches' hash table, in which Spark goes on to look coupons up. */
function tableOf(coupons: Uint32Array, lgSlots: number): Uint32Array | undefined {
  const slots = new Uint32Array(1 << lgSlots);
  const mask = slots.length - 1;
  let probesLeft = MOST_MEAN_PROBES * coupons.length;
  for (const coupon of coupons) {
    const stride = ((coupon & ADDRESS_MASK) >>> lgSlots) | 1;
    let slot = coupon & mask;
    for (; slots[slot] !== NO_COUPON; slot = (slot + stride) & mask) if (--probesLeft === 0) return undefined;
    slots[slot] = coupon;
  }
  return slots;
}

/** Without a running estimate the image is marked out of order, exactly as Spark's union of two is. */
function writeRegisters(lgK: number, registers: Registers, hip: number | undefined): Uint8Array<ArrayBuffer> {
  const histogram = histogramOf(registers);
  const lowest = hip === undefined ? histogram.findIndex((count) => count > 0) : 0;
  const writer = preamble(HLL, [lgK, 0, hip === undefined ? FLAGS.outOfOrder : 0, lowest], registers.length);
  const sumOfPowers = (from: number, to: number): number =>
    histogram.slice(from, to).reduceRight((sum, count) => sum / 2 + count) / 2 ** from;
  writer.float64(hip ?? 0);
  writer.float64(sumOfPowers(0, 32));
  writer.float64(sumOfPowers(32, MAX_RANK + 1));
  writer.uint32(histogram[lowest]);
  writer.uint32(0);
  writer.bytes(registers);
  return writer.finish();
}

type Header = [lgK: number, lgSlots: number, flags: number, countOrLowest: number];

function preamble(mode: number, header: Header, contentBytes: number): ByteWriter {
  const writer = new ByteWriter(4 * PREAMBLE_INTS[mode] + contentBytes);
  for (const byte of [PREAMBLE_INTS[mode], VERSION, FAMILY, ...header, EIGHT_BITS | mode]) writer.uint8(byte);
  return writer;
}

export function readImage(bytes: Uint8Array): Image {
  const reader: ByteReader = new ByteReader(bytes, "HLL_INVALID_INPUT_SKETCH_BUFFER", "an HLL sketch");
  const [preambleInts, version, family, lgK, lgSlots, flags, countOrLowest, form] = reader.bytes(
    8,
    "the preamble",
  );
  const mode = form & 3;
  const bits = REGISTER_BITS.at(form >> 2);
  if (family !== FAMILY) reader.fail(`their family is ${family}, and HLL's is ${FAMILY}`);
  if (version !== VERSION) reader.fail(`their version is ${version}, not ${VERSION}`);
  if (bits === undefined || preambleInts !== PREAMBLE_INTS[mode] || flags & FLAGS.bigEndian) {
    reader.fail(`preamble size ${preambleInts}, flags ${flags} and mode ${form} are no known form`);
  }
  if (lgK < MIN_HLL_LG_K || lgK > MAX_HLL_LG_K)
    reader.fail(`lgK is ${lgK}, not ${MIN_HLL_LG_K} to ${MAX_HLL_LG_K}`);
  const header: Header = [lgK, lgSlots, flags, countOrLowest];
  const image = mode === HLL ? readRegisters(reader, header, bits) : readCoupons(reader, header, mode);
  reader.expectEnd();
  if (flags & FLAGS.empty && ("registers" in image || image.coupons.length > 0)) {
    reader.fail("they are marked empty, and are not");
  }
  return image;
}

function readCoupons(reader: ByteReader, [lgK, lgSlots, flags, listCount]: Header, mode: number): Image {
  const count = mode === LIST ? listCount : reader.uint32("the number of coupons");
  return { lgK, coupons: readTable(reader, flags & FLAGS.compact ? count : 2 ** lgSlots, count, "coupons") };
}

/** The `count` coupons among so many slots, ascending. */
function readTable(reader: ByteReader, slots: number, count: number, name: string): Uint32Array {
  if (4 * slots > reader.remaining) reader.fail(`they end inside the ${name}`);
  const table = Uint32Array.from({ length: slots }, () => reader.uint32(name)).sort();
  const coupons = table.subarray(table.lastIndexOf(NO_COUPON) + 1);
  if (coupons.length !== count)
    reader.fail(`they hold ${coupons.length} ${name}, and their count is ${count}`);
  if (coupons[0] <= ADDRESS_MASK) reader.fail(`one of the ${name} has the rank 0`);
  if (coupons.some((coupon, i) => coupon === coupons[i + 1]))
    reader.fail(`one of the ${name} is listed twice`);
  return coupons;
}

function readRegisters(reader: ByteReader, [lgK, , flags, lowest]: Header, bits: number): Image {
  const hip = reader.float64("the running estimate");
  reader.bytes(20, "the registers' sums");
  const exceptionCount = reader.uint32("the number of exceptions");
  const size = 1 << lgK;
  // Six-bit registers are read two bytes at a time, so a spare byte follows them.
  const packed = reader.bytes((size * bits) / 8 + Number(bits === 6), "the registers");
  const registers = bits === 8 ? packed.slice() : unpack(packed, size, bits);
  if (bits === 4) {
    const slots = flags & FLAGS.compact ? exceptionCount : reader.remaining >> 2;
    restoreRanks(reader, registers, lowest, readTable(reader, slots, exceptionCount, "exceptions"));
  }
  let allRanks = 0;
  for (let i = 0; i < size; i++) allRanks |= registers[i];
  if (allRanks > MAX_RANK) reader.fail(`a register is above ${MAX_RANK}`);
  if (allRanks === 0) return { lgK, coupons: new Uint32Array(0) };
  const hasHip = (flags & (FLAGS.outOfOrder | FLAGS.staleSums)) === 0 && isCredible(hip, registers);
  return { lgK, registers, hip: hasHip ? hip : undefined };
}

function unpack(packed: Uint8Array, size: number, bits: number): Registers {
  const registers = new Uint8Array(size);
  for (let i = 0, bit = 0; i < size; i++, bit += bits) {
    registers[i] =
      ((packed[bit >> 3] | (packed[(bit + bits - 1) >> 3] << 8)) >> (bit & 7)) & ((1 << bits) - 1);
  }
  return registers;
}

function restoreRanks(
  reader: ByteReader,
  registers: Registers,
  lowest: number,
  exceptions: Uint32Array,
): void {
  if (lowest > MAX_RANK) reader.fail(`a register is above ${MAX_RANK}`);
  const ranks = new Map(Array.from(exceptions, (coupon) => [coupon & ADDRESS_MASK, coupon >>> ADDRESS_BITS]));
  let used = 0;
  for (let i = 0; i < registers.length; i++) {
    if (registers[i] === EXCEPTION) {
      registers[i] = ranks.get(i) ?? reader.fail(`register ${i} is missing from the exceptions`);
      used++;
    } else registers[i] += lowest;
  }
  if (used < exceptions.length) reader.fail("an exception belongs to no register");
}

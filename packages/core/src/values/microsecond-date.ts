import { BallparkError } from "../error.js";
import { floorDivide, formatTimestamp } from "./time.js";

/** A `Date` that keeps the microseconds of a timestamp, which a plain one would drop. */
export class MicrosecondDate extends Date {
  readonly #belowMillisecond: bigint;

  constructor(epochMicroseconds: bigint) {
    const milliseconds = floorDivide(epochMicroseconds, 1000n);
    super(Number(milliseconds));
    this.#belowMillisecond = epochMicroseconds - milliseconds * 1000n;
  }

  /** Microseconds since 1970. */
  get epochMicroseconds(): bigint {
    return BigInt(this.getTime()) * 1000n + this.#belowMillisecond;
  }

  override toISOString(): string {
    return super.toISOString().replace("Z", `${String(this.#belowMillisecond).padStart(3, "0")}Z`);
  }
}

export function microsFromDate(date: Date): bigint {
  return date instanceof MicrosecondDate ? date.epochMicroseconds : BigInt(date.getTime()) * 1000n;
}

export function dateFromMicros(micros: bigint): Date {
  const date = micros % 1000n === 0n ? new Date(Number(micros / 1000n)) : new MicrosecondDate(micros);
  if (Number.isNaN(date.getTime())) {
    throw new BallparkError(
      "CAST_OVERFLOW",
      `${formatTimestamp(micros)} is beyond a Date. Cast it to STRING.`,
    );
  }
  return date;
}

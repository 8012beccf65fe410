/** An exact decimal number: `unscaled` × 10^-`scale`. The scale may be negative. */
export interface Decimal {
  readonly unscaled: bigint;
  readonly scale: number;
}

const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

export function parseDecimal(text: string): Decimal | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL_TEXT.exec(text) ?? [];
  if (whole === "" && fraction === "") return undefined;
  const digits = BigInt(whole + fraction);
  return { unscaled: sign === "-" ? -digits : digits, scale: fraction.length - Number(exponent) };
}

export function formatDecimal(unscaled: bigint, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(magnitude(unscaled)).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

/** Rounds halves away from zero, as Spark does. */
export function divideRounding(dividend: bigint, divisor: bigint): bigint {
  const quotient = (2n * magnitude(dividend) + magnitude(divisor)) / (2n * magnitude(divisor));
  return dividend < 0n === divisor < 0n ? quotient : -quotient;
}

/** The unscaled value at another scale, rounded if that scale is smaller. */
export function rescale({ unscaled, scale }: Decimal, target: number): bigint {
  return target >= scale
    ? unscaled * powerOfTen(target - scale)
    : divideRounding(unscaled, powerOfTen(scale - target));
}

/** The unscaled value at another scale, unless digits would be lost. */
export function rescaleExactly(decimal: Decimal, target: number): bigint | undefined {
  const exact = target >= decimal.scale || decimal.unscaled % powerOfTen(decimal.scale - target) === 0n;
  return exact ? rescale(decimal, target) : undefined;
}

export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  return magnitude(unscaled) < powerOfTen(precision);
}

/** Going through text rounds once, where a division would round twice. */
export function decimalToNumber(unscaled: bigint, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

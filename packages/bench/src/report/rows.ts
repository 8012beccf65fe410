/** A measurement, of which less is better. */
export interface Figure {
  readonly name: string;
  readonly amount: number;
  readonly unit: string;
  /** Against the exact answer, as a share of the rows. */
  readonly error?: number;
}

export interface Target {
  readonly text: string;
  isMet(ours: number, other: number): boolean;
}

export interface Row {
  readonly work: string;
  readonly ours: Figure;
  readonly other?: Figure;
  readonly target?: Target;
}

export function ratioOfAtLeast(ratio: number): Target {
  return { text: `≥ ${ratio}×`, isMet: (ours, other) => other / ours >= ratio };
}

export function under(limit: number, unit: string): Target {
  return { text: `< ${limit} ${unit}`, isMet: (ours) => ours < limit };
}

export function isMissed({ ours, other, target }: Row): boolean {
  return target !== undefined && !target.isMet(ours.amount, other?.amount ?? Number.NaN);
}

export const HEADER: readonly string[] = ["Work", "Ballpark", "Beside", "Ratio", "Errors", "Target"];

export function cellsOf(row: Row): string[] {
  const { work, ours, other, target } = row;
  return [
    work,
    amountOf(ours),
    other ? `${other.name}: ${amountOf(other)}` : "",
    other ? `${rounded(other.amount / ours.amount, 3)}×` : "",
    [ours.error, other?.error].flatMap((error) => (error === undefined ? [] : percent(error))).join(" / "),
    target ? `${target.text}, ${isMissed(row) ? "**missed**" : "met"}` : "",
  ];
}

export function amountOf({ amount, unit }: Figure): string {
  return `${rounded(amount, 3)}${unit === "%" ? "" : " "}${unit}`;
}

export function percent(share: number): string {
  return share === 0 ? "0" : `${rounded(100 * share, 2)}%`;
}

export function rounded(value: number, digits: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: digits });
}

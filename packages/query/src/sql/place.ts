export interface Place {
  readonly start: { readonly offset: number; readonly line: number; readonly column: number };
}

const CONTEXT = 50;

/** A message with its line and column, and under it the text there with a caret. */
export function pointAt(text: string, { start }: Place, message: string): string {
  const line = text.split("\n", start.line)[start.line - 1].replace(/\s/g, " ");
  const column = start.column - 1;
  const from = Math.max(0, column - CONTEXT);
  const excerpt = line.slice(from, column + CONTEXT).trimEnd();
  return `Line ${start.line}, column ${start.column}: ${message}\n  ${excerpt}\n  ${" ".repeat(column - from)}^`;
}

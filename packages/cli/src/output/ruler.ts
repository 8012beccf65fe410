const ASCII = /^[ -~]*$/;
/** More than a screen shows of one cell. Splitting a text into characters takes time in its length squared. */
const MOST_MEASURED = 8000;

/** Measures and wraps text in a terminal's columns, where a character takes 0, 1 or 2. */
export class Ruler {
  #measure?: (text: string) => number;
  #graphemes?: Intl.Segmenter;

  /** Whether `text` needs `loadUnicode` first. */
  needsUnicode(text: string): boolean {
    return this.#measure === undefined && !ASCII.test(text);
  }

  /** Unicode's tables slow the start-up, and most output has no need of them. */
  async loadUnicode(): Promise<void> {
    this.#measure = (await import("string-width")).default;
    this.#graphemes = new Intl.Segmenter();
  }

  width(text: string): number {
    return this.#measure && !ASCII.test(text) ? this.#measure(text.slice(0, MOST_MEASURED)) : text.length;
  }

  pad(text: string, width: number): string {
    return text + " ".repeat(Math.max(width - this.width(text), 0));
  }

  /** One line, which ends in an ellipsis if more were needed. */
  cut(text: string, width: number): string {
    return this.wrap(text, width, 1)[0];
  }

  /** At most `most` lines, of which the last ends in an ellipsis if more were needed. */
  wrap(text: string, width: number, most: number): string[] {
    const shown = text.length > MOST_MEASURED ? `${text.slice(0, MOST_MEASURED - 1)}…` : text;
    if (this.width(shown) <= width) return [shown];
    const lines: string[] = [];
    let line: string[] = [];
    let used = 0;
    for (const character of this.#characters(shown)) {
      const size = this.width(character);
      if (used + size > width) {
        if (lines.length + 1 === most) return [...lines, `${line.slice(0, -1).join("")}…`];
        lines.push(line.join(""));
        [line, used] = [[], 0];
      }
      line.push(character);
      used += size;
    }
    return [...lines, line.join("")];
  }

  *#characters(text: string): Generator<string> {
    if (!this.#graphemes || ASCII.test(text)) yield* text;
    else for (const { segment } of this.#graphemes.segment(text)) yield segment;
  }
}

export async function rulerFor(texts: readonly string[]): Promise<Ruler> {
  const ruler = new Ruler();
  if (texts.some((text) => ruler.needsUnicode(text))) await ruler.loadUnicode();
  return ruler;
}

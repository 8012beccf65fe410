// Users' text stays text: it never moves the cursor, reorders a line or runs in a spreadsheet.

const CONTROLS = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\u200b\ufeff]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The escapes are JSON's, so JSON text keeps its meaning. */
export function escapeControls(text: string): string {
  return text.replace(
    CONTROLS,
    (character) => SHORT_FORMS[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A string for a table. It is quoted if it could otherwise be taken for another string, or for NULL. */
export function displayString(text: string): string {
  const isPlain = !/^$|^NULL$|^["\s]|\s$/.test(text) && text.search(CONTROLS) < 0;
  return isPlain ? text : escapeControls(JSON.stringify(text));
}

/** An apostrophe makes a spreadsheet take the cell as text. A plain negative number needs none. */
export function neutralizeFormula(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

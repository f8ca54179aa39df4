/** Writes out the characters that would break a line, drive a terminal or reorder text. */
export const escapeText = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) =>
    character === "\n" ? "\\n" : "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0"),
  );

/** A key or a name as it may stand in a message: escaped, and cut after 100 code points. The slice keeps the regex off a long text. */
export const printable = (name: unknown): string =>
  escapeText(
    String(name)
      .slice(0, 202)
      .replace(/^(.{100}).+/su, "$1…"),
  );

/** One character as a terminal draws it: a flag, or a base with its marks, skin tones and joined parts. */
const CLUSTER = /\p{RI}{2}|.(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic})*/gsu;

/** Emoji, and the East Asian wide and full-width blocks. */
const WIDE =
  /\p{Emoji_Presentation}|\ufe0f|[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

const INVISIBLE = /^[\p{M}\p{Cf}]+$/u;

const columnsOf = (cluster: string): number => (INVISIBLE.test(cluster) ? 0 : WIDE.test(cluster) ? 2 : 1);

/** Breaks a line so that each piece fits in `width` columns: at spaces and wide characters, or else inside a word. */
export function wrapText(text: string, width: number): string[] {
  if (width === Infinity) return [text];
  const lines: string[] = [];
  let line = "";
  let used = 0;
  // What stands after the last place where the line may break.
  let word = "";
  let wordColumns = 0;
  const endWord = (): void => {
    line += word;
    used += wordColumns;
    word = "";
    wordColumns = 0;
  };
  const endLine = (): void => {
    lines.push(line.trimEnd());
    line = "";
    used = 0;
  };
  for (const cluster of text.match(CLUSTER) ?? []) {
    const columns = columnsOf(cluster);
    const isSpace = cluster === " ";
    // Punctuation stays with the character before it.
    if (columns === 2 && !/\p{P}/u.test(cluster)) endWord();
    while (!isSpace && used + wordColumns && used + wordColumns + columns > width) {
      if (!line) endWord();
      endLine();
    }
    word += cluster;
    wordColumns += columns;
    if (isSpace) endWord();
  }
  endWord();
  endLine();
  return lines;
}

/** No letter above this has another case. */
const LAST_CASED = 0x1e943;

let cased: string[] | undefined;

function casedCharacters(): string[] {
  const found = [];
  for (let code = 0; code <= LAST_CASED; code++) {
    const character = String.fromCodePoint(code);
    if (character.toLowerCase() !== character || character.toUpperCase() !== character) found.push(character);
  }
  return found;
}

/** Characters in order as the members of a class, with runs as ranges. */
function asMembers(characters: string[]): string {
  const follows = (index: number): boolean =>
    characters[index]?.codePointAt(0) === (characters[index - 1]?.codePointAt(0) ?? NaN) + 1;
  const marked = characters.map((character, index) => (follows(index) && follows(index + 1) ? "-" : character));
  return marked.join("").replace(/-+/g, "-");
}

/**
 * A token that takes, without the `i` flag, the characters that this one takes with it. The engine is asked about each
 * letter, so its own case folding holds.
 */
export function inBothCases(token: string, unicodeFlag: "u" | ""): string {
  const [exact, folded] = ["", "i"].map((flag) => new RegExp(`^${token}$`, flag + unicodeFlag)) as [RegExp, RegExp];
  const differing = (cased ??= casedCharacters()).filter((letter) => exact.test(letter) !== folded.test(letter));
  const gained = asMembers(differing.filter((letter) => folded.test(letter)));
  const lost = asMembers(differing.filter((letter) => exact.test(letter)));
  const isNegated = token.startsWith("[^");
  if (!gained && !lost) return token;
  if (isNegated ? gained : lost) return `(?:(?![${lost}])${token}|[${gained}])`;
  // A dash at the end of a class would make a range with what follows it.
  const members =
    token[0] === "[" ? token.slice(1, -1).replace(/\\.|-$/gs, (end) => (end === "-" ? "\\-" : end)) : token;
  return `[${members}${gained}${lost}]`;
}

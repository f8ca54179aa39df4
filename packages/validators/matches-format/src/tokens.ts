/** A class, an escape, a group's opening, a quantifier or one character. */
const TOKEN = String.raw`\[(?:\\.|[^\\\]])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|[1-9]\d*|.)|\((?:\?(?:<?[=!]|<[^>]*>|[\w-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.`;

/** With the `u` flag, a pair of surrogates is one character, and some escapes have braces. */
const UNICODE_TOKEN = String.raw`\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|`;

export const tokensOf = (source: string, isUnicode: boolean): string[] =>
  source.match(isUnicode ? new RegExp(UNICODE_TOKEN + TOKEN, "gsu") : new RegExp(TOKEN, "gs"))!;

export const isCharacter = (token: string): boolean => !/^(?:[()|^$*+?{]|\\[bBk1-9])/.test(token);

/** Spells a token of a regex without the `u` flag as that flag wants it: no needless escape, and no bare brace. */
export function respell(token: string): string {
  if (/^[\]{}]$/.test(token)) return `\\${token}`;
  if (token[0] !== "[") return /^\\[^\da-zA-Z^$\\.*+?()[\]{}|/]$/.test(token) ? token.slice(1) : token;
  const opening = token[1] === "^" ? "[^" : "[";
  const members: string[] = token.slice(opening.length, -1).match(/\\.|./gs) ?? [];
  const isSet = (member = ""): boolean => /^\\[dsw]$/i.test(member);
  const respelt = members.map((member, index) => {
    // Beside a set such as \w, a dash makes no range.
    if (member === "-" && (isSet(members[index - 1]) || isSet(members[index + 1]))) return "\\-";
    return member.length > 1 && member !== "\\-" ? respell(member) : member;
  });
  return `${opening}${respelt.join("")}]`;
}

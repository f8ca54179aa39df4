// Without the `u` flag a regex sees an emoji as two halves, so `/^.$/` and `/^.$/u` disagree.
import { isCharacter } from "./tokens.js";

const takesHalf = (token: string): boolean => isCharacter(token) && new RegExp(token).test("\ud83d");
const takesPair = (token: string): boolean => isCharacter(token) && new RegExp(token, "u").test("\u{1f600}");

/** Whether the verdict may hang on a position between the halves of a surrogate pair. */
export function maySplitPair(tokens: string[], isSticky: boolean): boolean {
  const has = (kind: RegExp): boolean => tokens.some((token) => kind.test(token));
  if (tokens.some((token) => takesHalf(token) !== takesPair(token))) return true;
  // These assertions hold between the halves, where a match with no anchor may start.
  if (has(/^(?:\\B|\(\?<?!)/) && !isSticky && !isAnchored(tokens)) return true;
  if (tokens.length === 1 || !tokens.some(takesHalf)) return false;
  // Look-behinds read backwards, references repeat halves, and modifiers change what a character takes.
  if (has(/^(?:\(\?(?:<[=!]|[\w-])|\\[k1-9])/)) return true;
  return tokens.some((token, index) => takesHalf(token) && !runsToBoundary(tokens, index));
}

/** Whether every match starts at the start. */
function isAnchored(tokens: string[]): boolean {
  let depth = 0;
  for (const token of tokens) {
    if (token[0] === "(") depth++;
    else if (token === ")") depth--;
    else if (token === "|" && !depth) return false;
  }
  return tokens[0] === "^";
}

/** Whether a character is repeated without a count, up to something that cannot stand inside a pair. */
function runsToBoundary(tokens: string[], index: number): boolean {
  if (!/^[*+]/.test(tokens[index + 1] ?? "")) return false;
  let after = index + 2;
  while (tokens[after] === ")") after++;
  const next = tokens[after];
  if (next === undefined || next === "$") return true;
  return isCharacter(next) && !takesHalf(next) && !/^(?:[*?]|\{0)/.test(tokens[after + 1] ?? "");
}

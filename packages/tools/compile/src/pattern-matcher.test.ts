import fc from "fast-check";
import { expect, test } from "vitest";
import { matcherFor } from "./pattern-matcher.js";

test.each([/^[A-Z]{3}-\d{4}$/, /^[a-z][\w-]*$/u, /^\d+\.?[a-f]{0,2}$/, /^#\d{2,}$/, /^$/])(
  "%s is specialised",
  (pattern) => {
    expect(matcherFor(pattern)(7)).toBe(false);
  },
);

test.each([
  /a$/,
  /^a/,
  /^a$/i,
  /^a$/m,
  /^a$/g,
  /^a|b$/,
  /^(a)$/,
  /^.$/,
  /^[^a]$/,
  /^\s$/,
  /^é$/,
  /^a+?$/,
  /^a*a$/,
  /^a\$/,
  /^a{99}$/,
])("%s is left to the regex engine", (pattern) => {
  expect(matcherFor(pattern)).toBeUndefined();
});

const ATOMS = ["a", "b", "-", "0", " ", "/", "\\.", "\\$", "\\\\", "\\-", "\\d", "\\w", "\\b", "]", "{", "$", "^"];
const CLASSES = [
  "[ab]",
  "[a-c]",
  "[-a]",
  "[a-]",
  "[\\d-a]",
  "[a-\\d]",
  "[\\w.]",
  "[+--]",
  "[a-b-0]",
  "[\\]a]",
  "[[]",
  "[]",
  "[a^]",
  "[\\\\d]",
];
const REPEATS = ["", "", "", "*", "+", "?", "{2}", "{0}", "{1,3}", "{2,}", "{,2}", "+?", "{0,30}"];
const LETTERS = [..."aaabbc--00d .$\\/][^{,_\n😀é"];

test("a matcher agrees with its regex", { timeout: 0 }, () => {
  const sources = fc
    .array(fc.tuple(fc.constantFrom(...ATOMS, ...CLASSES), fc.constantFrom(...REPEATS)), { maxLength: 3 })
    .map((runs) => `^${runs.flat().join("")}$`);
  const pieces = fc.tuple(fc.constantFrom(...LETTERS), fc.constantFrom(1, 1, 1, 2, 3, 24));
  const texts = fc
    .array(pieces, { maxLength: 3 })
    .map((runs) => runs.map(([letter, count]) => letter.repeat(count)).join(""));
  let matches = 0;
  const property = fc.property(
    sources,
    fc.constantFrom("", "u"),
    fc.array(texts, { minLength: 30 }),
    (source, flags, inputs) => {
      let pattern;
      try {
        pattern = new RegExp(source, flags);
      } catch {
        return true;
      }
      const matcher = matcherFor(pattern);
      if (matcher) matches += inputs.filter(matcher).length;
      return !matcher || inputs.every((text) => matcher(text) === pattern.test(text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 2000) });
  expect(matches).toBeGreaterThan(100);
});

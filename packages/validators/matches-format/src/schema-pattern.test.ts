import fc from "fast-check";
import { expect, test } from "vitest";
import { schemaPattern } from "./schema-pattern.js";

test.each([
  /^\d{5}$/,
  /^[a-z]+(?:-[a-z]+)*$/g,
  /^[^@\s]+@[^@\s]+$/,
  /^\S+@\S+\.\S+$/,
  /\S/,
  /^(?=.*[A-Z])(?!-)\w+$/,
  /^(a|b)\1$/,
  /^.{3}$/u,
  /^\p{L}+$/u,
  /[.$]/ms,
])("%s is exported as it is", (regex) => {
  expect(schemaPattern(regex)).toBe(regex.source);
});

test.each([
  /a/i,
  /^a/m,
  /a.*b/s,
  /^.$/,
  /^.{3}$/,
  /^.+.+$/,
  /^[^a]{2}$/,
  /\p{L}/,
  /\u{2}/,
  /^\ud83d\ude00+$/,
  /^[ -\uffff]+$/,
  /\B/,
  /a{/,
  new RegExp("a", "v"),
])("%s has no pattern", (regex) => {
  expect(schemaPattern(regex)).toBeUndefined();
});

test("a sticky regex is anchored", () => {
  expect(schemaPattern(/a|b/y)).toBe("^(?:a|b)");
});

test("an exported pattern matches what its regex does", () => {
  const { sequence } = fc.letrec<{ sequence: string; term: string }>((tie) => ({
    sequence: fc.array(tie("term"), { minLength: 1, maxLength: 4 }).map((terms) => terms.join("")),
    term: fc.oneof(
      { maxDepth: 2 },
      {
        weight: 5,
        arbitrary: fc
          .tuple(
            fc.constantFrom("a", "b", ".", "\\S", "\\W", "[^a]", "\\s"),
            fc.constantFrom("", "+", "+", "*", "*?", "?", "{2}"),
          )
          .map((parts) => parts.join("")),
      },
      { weight: 2, arbitrary: fc.constantFrom("^", "$", "|", "\\b", "\\B") },
      {
        weight: 1,
        arbitrary: fc
          .tuple(fc.constantFrom("(", "(?=", "(?!", "(?<=", "(?<!"), tie("sequence"))
          .map(([open, inner]) => `${open}${inner})`),
      },
      {
        weight: 1,
        arbitrary: fc
          .tuple(tie("sequence"), fc.constantFrom("+", "{2}", "\\1"))
          .map(([inner, after]) => `(${inner})${after}`),
      },
    ),
  }));
  const regexes = fc.sample(
    fc.tuple(fc.constantFrom("", "^"), sequence, fc.constantFrom("", "$"), fc.constantFrom("", "", "y", "m", "s")),
    { seed: 1, numRuns: 10_000 },
  );
  const texts = fc.sample(fc.string({ unit: fc.constantFrom("a", "b", "\n", "\u{1F600}", "\ud83d"), maxLength: 4 }), {
    seed: 1,
    numRuns: 200,
  });

  let exported = 0;
  for (const [start, body, end, flags] of regexes) {
    const regex = new RegExp(start + body + end, flags);
    const pattern = schemaPattern(regex);
    if (pattern === undefined) continue;
    exported++;
    const unicode = new RegExp(pattern, "u");
    const differing = texts.filter((text) => text.search(regex) >= 0 !== unicode.test(text));
    expect(differing, String(regex)).toEqual([]);
  }
  expect(exported).toBeGreaterThan(1000);
});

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
  /^\d+$/i,
])("%s is exported as it is", (regex) => {
  expect(schemaPattern(regex)).toEqual({ pattern: regex.source });
});

test.each([
  [String.raw`^\d{3}\-\d{2}$`, "", String.raw`^\d{3}-\d{2}$`],
  [String.raw`^[\w-.\@]+\:{$`, "", String.raw`^[\w\-.@]+:\{$`],
  ["^#[0-9a-f-]+x$", "i", String.raw`^#[0-9a-f\-A-F]+[xX]$`],
  ["^[^a-c]+$", "i", "^[^a-cA-C]+$"],
  ["k", "iu", "[kK\u212a]"],
  ["a.*b", "s", String.raw`a[\s\S]*b`],
  ["a|b", "y", "^(?:a|b)"],
])("/%s/%s is written for the u flag alone", (source, flags, pattern) => {
  expect(schemaPattern(new RegExp(source, flags))).toEqual({ pattern });
});

test.each([
  [/^.{1,64}$/, "add the u flag"],
  [/^.+.+$/, "add the u flag"],
  [/^[^a]{2}$/, "add the u flag"],
  [/^[ -\uffff]+$/, "add the u flag"],
  [/\B/, "add the u flag"],
  [/\p{L}/, "write it for that flag"],
  [/\u{2}/, "write it for that flag"],
  [/^\ud83d\ude00+$/, "write it for that flag"],
  [/(a)\1/i, "write both cases"],
  [new RegExp("a", "v"), "write the regex for the u flag"],
])("%s has no exact pattern, and is told to %s", (regex, mend) => {
  expect(schemaPattern(regex).fault).toContain(mend);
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
            fc.constantFrom("a", "b", ".", "\\S", "\\W", "[^a]", "\\s", "\\-", "[\\w-b]", "[A-]", "}", "\\w"),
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
    fc.tuple(
      fc.constantFrom("", "^"),
      sequence,
      fc.constantFrom("", "$"),
      fc.constantFrom("", "", "y", "m", "s", "i", "iu", "mu"),
    ),
    { seed: 1, numRuns: 4000 },
  );
  const texts = fc.sample(
    fc.string({ unit: fc.constantFrom("a", "b", "A", "-", "}", "\u017f", "\n", "\u{1F600}", "\ud83d"), maxLength: 4 }),
    {
      seed: 1,
      numRuns: 200,
    },
  );

  let exported = 0;
  for (const [start, body, end, flags] of regexes) {
    // The u flag refuses these spellings.
    if (flags.includes("u") && /\\-|w-|(?<!2)\}/.test(body)) continue;
    const regex = new RegExp(start + body + end, flags);
    const { pattern, fault } = schemaPattern(regex);
    if (fault) continue;
    exported++;
    const unicode = new RegExp(pattern!, "u");
    const differing = texts.filter((text) => text.search(regex) >= 0 !== unicode.test(text));
    expect(differing, String(regex)).toEqual([]);
  }
  expect(exported).toBeGreaterThan(1000);
});

import { parsePattern, type Run } from "./parse-pattern.js";
import { Source } from "./source.js";

type Matcher = (value: unknown) => boolean;

/** Starting a regex costs as much as comparing about this many characters by hand; past it, the regex is quicker. */
const MAX_LENGTH = 24;

const matchers = /* @__PURE__ */ new WeakMap<RegExp, Matcher | undefined>();

/** A test for "is a string that matches", made of `charCodeAt` comparisons, if the pattern is simple enough. */
export function matcherFor(pattern: RegExp): Matcher | undefined {
  if (!matchers.has(pattern)) {
    const runs = parsePattern(pattern);
    matchers.set(pattern, runs && total(runs, "min") <= MAX_LENGTH ? generate(runs, pattern) : undefined);
  }
  return matchers.get(pattern);
}

const total = (runs: Run[], bound: "min" | "max"): number => runs.reduce((sum, run) => sum + run[bound], 0);

function generate(runs: Run[], pattern: RegExp): Matcher {
  const source = new Source();
  const [min, max] = [total(runs, "min"), total(runs, "max")];
  const steps = runs.map((run) => {
    const isIn = run.ranges
      .map(([low, high]) => (low === high ? `c === ${low}` : `(c >= ${low} && c <= ${high})`))
      .join(" || ");
    const next = `(c = text.charCodeAt(i), ${isIn})`;
    // Where the length is fixed, it was checked at the start.
    if (min === max) return `if (!${next}) return false; i++;\n`.repeat(run.min);
    const needed = `if (i >= length || !${next}) return false; i++;\n`.repeat(run.min);
    if (run.min === run.max) return needed;
    return `${needed}for (const end = Math.min(length, i + ${Math.min(run.max - run.min, MAX_LENGTH)}); i < end && ${next}; ) i++;\n`;
  });
  const tooLong = max > MAX_LENGTH ? `if (length > ${MAX_LENGTH}) return ${source.constant(pattern)}.test(text);` : "";
  return source.link(`return function matches(text) {
    if (typeof text !== "string") return false;
    const { length } = text;
    ${tooLong}
    if (length < ${min} || length > ${Math.min(max, MAX_LENGTH)}) return false;
    let i = 0, c;
    ${steps.join("")}
    return i === length;
  }`);
}

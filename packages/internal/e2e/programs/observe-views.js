// Prints what each view finds on seeded random rules, a line for each. It is bundled with the generators of a release,
// so that it is a program written for that release.
/* global console */
import { inspect } from "node:util";
import { toJsonSchema } from "@inv/all";
import fc from "fast-check";
import { CHANGES, CHECKS } from "generators/random-leaves.ts";
import { ruleTrees, valuesFor } from "generators/random-rules.ts";
import { deepFreeze, randomFrom } from "generators/random-values.ts";
import { VIEWS } from "generators/views.ts";

const TREES = 600;
const OPTIONS = { maxDepth: 8 };

const show = (value) => inspect(value, { depth: 6, breakLength: Infinity, compact: true }).replace(/\n/g, " ");

for (const [index, recipe] of fc.sample(ruleTrees([...CHECKS, ...CHANGES]), { numRuns: TREES, seed: 1 }).entries()) {
  const calls = [];
  const rules = recipe.make((name) => calls.push(name));
  const say = (view, found) => console.log(JSON.stringify({ view, rules: recipe.text, found }));
  for (const value of valuesFor(recipe, randomFrom(index), 6).map(deepFreeze)) {
    for (const [name, view] of Object.entries(VIEWS)) {
      calls.length = 0;
      const { ok, paths, errors, output } = await view(value, rules, OPTIONS);
      // Outputs may hold errors, whose stacks name the project's folder.
      const shown = show(output).replace(/Error: x[^]*/, "Error");
      say(name, { ok, paths, codes: errors?.map(({ code }) => code), output: shown, calls });
    }
  }
  say("toJsonSchema", toJsonSchema(rules, { unrepresentable: "any" }));
}

import { deepStrictEqual } from "node:assert";
import { compile, createValidator, testValue, tryValidate, validateArguments } from "@inv/all";
import { prepare, readOptions, tryPlan, argumentRules } from "@inv/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CHANGES, CHECKS } from "./random-leaves.js";
import { fuzzParameters, ruleTrees, valuesFor } from "./random-rules.js";
import { deepFreeze, randomFrom } from "./random-values.js";

const errorFacts = (error) => ({
  ...error,
  value: error.value,
  typeCheck: !!error.details.typeCheck,
  subErrors: error.subErrors?.map(errorFacts),
});

/** All that a caller can see of one run. */
function observe(calls, input, run) {
  calls.length = 0;
  const result = run();
  const { value } = result;
  return {
    value,
    isInput: Object.is(value, input),
    keys: Object(value) === value ? Reflect.ownKeys(value) : undefined,
    errors: result.errors?.map(errorFacts),
    calls: [...calls],
  };
}

const OPTIONS = [undefined, undefined, undefined, { maxErrors: 1 }, { maxDepth: 1 }, { maxDepth: 2, data: "data" }];

test(
  "the bare steps, the quick tests, remembered plans and compiled code agree on outputs, errors and calls to users' functions",
  { timeout: 0 },
  () => {
    const verdicts = { true: 0, false: 0 };
    const property = fc.property(
      ruleTrees([...CHECKS, ...CHANGES]),
      fc.constantFrom(...OPTIONS),
      fc.integer(),
      (recipe, chosen, seed) => {
        // The depth is kept low, since the values hold cycles.
        const options = { maxDepth: 8, ...chosen };
        const calls = [];
        const rules = recipe.make((name, value, context) => calls.push({ name, value, ...context }));
        const bare = prepare(rules);
        const prepared = createValidator(rules, options);
        const compiled = compile(rules, options);
        deepStrictEqual(compiled.compiled, true);
        for (const input of valuesFor(recipe, randomFrom(seed), 10).map(deepFreeze)) {
          const expected = observe(calls, input, () => tryPlan(bare, input, readOptions(options)));
          const ok = !expected.errors;
          verdicts[ok]++;
          for (const run of [
            () => tryValidate(input, rules, options),
            () => prepared.try(input),
            () => compiled.try(input),
            () => compiled.try(input, {}),
          ]) {
            deepStrictEqual(observe(calls, input, run), expected);
          }
          for (const passes of [
            () => testValue(input, rules, options),
            () => prepared.test(input),
            () => compiled.test(input),
          ]) {
            const { value, calls: made } = observe(calls, input, () => ({ value: passes() }));
            deepStrictEqual([value, made], [ok, expected.calls]);
          }
        }
      },
    );
    fc.assert(property, fuzzParameters(2000));
    expect(verdicts.true / (verdicts.true + verdicts.false)).toBeGreaterThan(0.25);
    expect(verdicts.false / (verdicts.true + verdicts.false)).toBeGreaterThan(0.25);
  },
);

test(
  "validateArguments gives what the bare steps give, however often it has seen the definitions",
  { timeout: 0 },
  () => {
    const outcome = (...args) => {
      try {
        return { value: validateArguments(...args) };
      } catch (error) {
        return { errors: error.errors };
      }
    };
    const property = fc.property(ruleTrees([...CHECKS, ...CHANGES], ["recursive"]), fc.integer(), (recipe, seed) => {
      const calls = [];
      const rules = recipe.make((name, value) => calls.push([name, value]));
      const bare = prepare(argumentRules([["first", rules]]));
      for (const input of valuesFor(recipe, randomFrom(seed), 10).map(deepFreeze)) {
        deepStrictEqual(
          observe(calls, input, () => outcome([input], [["first", rules]])),
          observe(calls, input, () => tryPlan(bare, [input], readOptions(undefined))),
        );
      }
    });
    fc.assert(property, fuzzParameters(2000));
  },
);

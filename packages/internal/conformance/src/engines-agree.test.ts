import { deepStrictEqual } from "node:assert";
import {
  arrayOf,
  either,
  isString,
  compile,
  createValidator,
  partial,
  required,
  testValue,
  tryValidate,
  tryValidateMaybeAsync,
  validateArguments,
} from "@inv/all";
import { prepare, readOptions, tryPlan, argumentRules } from "@inv/core";
import { segmentName } from "@inv/protocol";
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
    warnings: result.warnings?.map(errorFacts),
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
        const bare = prepare(rules, undefined, { version: 2 });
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
            () => tryValidateMaybeAsync(input, prepared),
            () => tryValidateMaybeAsync(input, compiled),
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
    const outcome = (args, definitions) => {
      let warnings;
      try {
        const value = validateArguments(args, definitions, { onWarning: (warning) => (warnings ??= []).push(warning) });
        return { value, warnings };
      } catch (error) {
        return { errors: error.errors, warnings };
      }
    };
    const property = fc.property(ruleTrees([...CHECKS, ...CHANGES], ["recursive"]), fc.integer(), (recipe, seed) => {
      const calls = [];
      const rules = recipe.make((name, value) => calls.push([name, value]));
      const bare = prepare(argumentRules([["first", rules]]), undefined, { version: 2 });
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

test(
  "an async run in which some functions wait agrees with a sync run, prepared or compiled",
  { timeout: 0 },
  async () => {
    const byPlace = (calls) => calls.map(({ name, path }) => `${name} ${path?.map(segmentName)}`).sort();
    let waited = 0;
    const property = fc.asyncProperty(
      ruleTrees([...CHECKS, ...CHANGES]),
      ruleTrees([...CHECKS, ...CHANGES]),
      fc.integer(),
      async (first, second, seed) => {
        const options = { maxDepth: 8 };
        const calls = [];
        const log = (name, value, context) => calls.push({ name, ...context });
        const [a, b] = [first.make(log), second.make(log)];
        const rulesWith = (pause) => arrayOf({ before: [a, pause], after: either([[pause, b], isString]) });
        let turn = seed;
        // It waits only now and then, and nothing about it says that it may.
        const waiting = rulesWith(() => (turn++ % 3 ? undefined : Promise.resolve()));
        const sync = rulesWith(() => {});
        const random = randomFrom(seed);
        for (const rules of [waiting, createValidator(waiting), compile(waiting)]) {
          for (let round = 0; round < 2; round++) {
            const input = deepFreeze(
              valuesFor(first, random, 3).map((before) => ({ before, after: valuesFor(second, random, 1)[0] })),
            );
            const expected = observe(calls, input, () => tryValidate(input, sync, options));
            calls.length = 0;
            const pending = tryValidateMaybeAsync(input, rules, options);
            if (pending instanceof Promise) waited++;
            const result = await pending;
            const found = observe([], input, () => result);
            deepStrictEqual({ ...found, calls: [] }, { ...expected, calls: [] });
            // After a limit, siblings further on may have been called already.
            if (!result.errors?.some(({ code }) => code === "tooDeep"))
              deepStrictEqual(byPlace(calls), byPlace(expected.calls));
          }
        }
      },
    );
    await fc.assert(property, fuzzParameters(300));
    expect(waited).toBeGreaterThan(500);
  },
);

test("a compiled async run lets partial skip an absent key beside one that waits", async () => {
  const rules = compile(partial({ login: async () => {}, address: [required, { city: [required, isString] }] }));
  for (let call = 0; call < 3; call++) {
    expect(await tryValidateMaybeAsync({ login: "a" }, rules)).toEqual({ ok: true, value: { login: "a" } });
    expect((await tryValidateMaybeAsync({ login: "a", address: {} }, rules)).errors).toMatchObject([
      { code: "required", path: ["address", "city"] },
    ]);
  }
});

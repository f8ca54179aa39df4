import { across } from "@inv/across";
import { allOf } from "@inv/all-of";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { combine } from "@inv/combine";
import { createValidator, tryValidate, ValidationError, type Context, type Result, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { ignoreResult } from "@inv/ignore-result";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { not } from "@inv/not";
import { partial } from "@inv/partial";
import { combinator, formatPath, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { transform } from "@inv/transform";
import { tupleOf } from "@inv/tuple-of";
import { uniqueItems } from "@inv/unique-items";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tryValidateAsync, tryValidateMaybeAsync } from "./index.js";

type Fn = (value: unknown, context: Context) => unknown;

/** Makes the functions of one rule tree. They note their calls, and with `delays` most of them answer late. */
function kit(delays?: number[]) {
  const log: string[] = [];
  let count = 0;
  const fn = (body: Fn): Fn => {
    const id = count++;
    return (value, context) => {
      const entry = `${id} ${formatPath(context.path)} ${JSON.stringify(value)} ${JSON.stringify(context.parent)}`;
      const delay = delays?.[log.length % delays.length];
      log.push(entry);
      if (!delay) return body(value, context);
      let promise = Promise.resolve();
      for (let tick = 1; tick < delay; tick++) promise = promise.then();
      return promise.then(() => body(value, context));
    };
  };
  const message = () => {
    const id = count++;
    return (value: unknown) => (log.push(`message ${id} ${JSON.stringify(value)}`), `Message ${id}`);
  };
  return { log, fn, message };
}

type Recipe = (tools: ReturnType<typeof kit>) => Rules;

const isOdd = (value: unknown) => String(JSON.stringify(value)).length % 2 === 1;

function raise(thrown: unknown): never {
  throw thrown;
}

const leaves: Recipe[] = [
  () => required,
  () => isString,
  () => isNumber,
  () => defaultTo(1),
  ({ fn }) => uniqueItems(fn(isOdd) as (item: unknown) => unknown),
  ({ fn }) => invariant("Odd", fn(isOdd) as (value: unknown) => boolean),
  ({ fn }) => fn(() => {}),
  ({ fn }) => fn((value) => [value, 1]),
  ({ fn }) => fn((value) => ({ a: value, b: "b" })),
  ({ fn }) => fn((value) => (isOdd(value) ? raise(new ValidationError("Odd")) : undefined)),
  ({ fn }) => fn((value, { path }) => (value === 10 ? raise(`Threw at ${formatPath(path)}`) : undefined)),
  ({ fn }) => tester(fn(isOdd)),
  ({ fn, message }) =>
    tester(
      fn((value) => !isOdd(value)),
      message(),
    ),
  ({ fn }) => transform(fn((value) => (isOdd(value) ? undefined : "new"))),
];

const eachOf = (rules: Rules, stopsEarly: boolean) =>
  combinator((value, apply) => {
    if (!Array.isArray(value)) return;
    const errors = [];
    const newValue = [];
    for (const [index, item] of value.entries()) {
      const result = apply(item, [rules], index);
      errors.push(...result.errors);
      newValue.push(result.newValue);
      if (stopsEarly && errors.length) break;
    }
    return validationResult({ errors, newValue });
  });

const branches: ((a: Rules, b: Rules, tools: ReturnType<typeof kit>) => Rules)[] = [
  (a, b) => [a, b],
  (a, b) => ({ a, b }),
  (a, b) => partial({ a, b }),
  (a, b) => stripExtraProperties({ a, b }),
  (a) => arrayOf(a),
  (a, b) => tupleOf([a, b]),
  (key, value) => anyProperty({ key, value }),
  (a, b) => either([a, b]),
  (a, b) => allOf([a, b]),
  (a) => not(a),
  (a, b) => combine(a, b),
  (a, b) => invariant("All", [{ a }, arrayOf(b)], { shortCircuit: false }),
  (a, b) => invariant("Any", [arrayOf(a), { b }], { mode: "any" }),
  (a) => ignoreResult(a),
  (a, b, { fn }) => when(fn(isOdd), a, b),
  (a, b, { fn }) => [when(fn(isOdd), [required, a]), b],
  (a, b, { message }) => [withMessage(message(), [required, a]), b],
  (a, b, { fn }) => across({ a, b }, ["a"], tester(fn(isOdd))),
  (a) => eachOf(a, false),
  (a) => eachOf(a, true),
  (a, b) => combinator((value, apply) => validationResult(apply(apply(value, a).newValue, b))),
  (a, b) => {
    const next = lazy(() => node);
    const node: Rules = either([{ a: next, b: a }, { a: next, b }, arrayOf(next)]);
    return node;
  },
];

const recipes = (levels: number): fc.Arbitrary<Recipe> => {
  const leaf = fc.constantFrom(...leaves);
  if (!levels) return leaf;
  const below = recipes(levels - 1);
  const branch = fc.tuple(fc.constantFrom(...branches), below, below).map<Recipe>(
    ([make, a, b]) =>
      (tools) =>
        make(a(tools), b(tools), tools),
  );
  return fc.oneof(leaf, { arbitrary: branch, weight: 5 });
};

const values = (levels: number): fc.Arbitrary<unknown> => {
  const scalar = fc.constantFrom(undefined, null, 1, 10, "", "a");
  if (!levels) return scalar;
  const below = values(levels - 1);
  const [array, record] = [fc.array(below, { maxLength: 4 }), fc.record({ a: below, b: below })];
  return fc.oneof(scalar, array, array, record, record);
};

async function outcomeOf(run: () => Result<unknown> | Promise<Result<unknown>>) {
  try {
    const { value, errors } = await run();
    return { value, errors: errors?.map((error) => ({ ...error.toJSON(), value: error.value })) };
  } catch (thrown) {
    return { thrown };
  }
}

test("an async run gives what a sync run gives, with the same calls", async () => {
  const runs = fc.record({
    recipe: recipes(3),
    value: values(3),
    delays: fc.array(fc.nat(9), { minLength: 1, maxLength: 7 }),
    concurrency: fc.constantFrom(1, 2, 64),
    limits: fc.constantFrom({}, {}, { maxErrors: 1 }, { maxErrors: 3 }, { maxDepth: 2 }),
    syncFirst: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(runs, async ({ recipe, value, delays, concurrency, limits, syncFirst }) => {
      const [now, late] = [kit(), kit(delays)];
      const expected = await outcomeOf(() => tryValidate(value, recipe(now), limits));
      const actual = await outcomeOf(() =>
        syncFirst
          ? tryValidateMaybeAsync(value, createValidator(recipe(late), limits), { concurrency })
          : tryValidateAsync(value, recipe(late), { ...limits, concurrency }),
      );
      expect(actual).toEqual(expected);
      // Siblings may have begun before it was known that the run ends early.
      const mayEndEarly = "thrown" in expected || Object.keys(limits).length > 0;
      if (mayEndEarly) expect(late.log).toEqual(expect.arrayContaining(now.log));
      else expect(late.log.sort()).toEqual(now.log.sort());
    }),
    { seed: 20_251, numRuns: Number(process.env.INV_FUZZ_RUNS ?? 1500) },
  );
});

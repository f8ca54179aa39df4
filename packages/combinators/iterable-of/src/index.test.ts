import { tryValidateAsync, tryValidateMaybeAsync } from "@inv/async";
import { check } from "@inv/check";
import { compile } from "@inv/compile";
import { either } from "@inv/either";
import { fieldStates } from "@inv/field-states";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { required } from "@inv/required";
import { toNumber } from "@inv/to-number";
import { runInNewContext } from "node:vm";
import { createValidator, validateArguments, RuleError, testValue, tryValidate, validateValue } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { iterableOf } from "./index.js";

function counted(...items) {
  const source = {
    reads: 0,
    *[Symbol.iterator]() {
      source.reads++;
      yield* items;
    },
  };
  return source;
}

function* generate(...items) {
  yield* items;
}

test("iterableOf gives an array of any iterable but a string", () =>
  checkConformance(iterableOf(toNumber), {
    accepts: [[], [1, null]],
    converts: [
      [["1"], [1]],
      [new Set(["1", 2]), [1, 2]],
      [new Uint8Array([3]), [3]],
      [generate("4"), [4]],
      [runInNewContext("[5].values()"), [5]],
    ],
    rejects: ["12", new String("12"), 1, { length: 0 }, { [Symbol.iterator]: 1 }, (async function* () {})()],
    code: "iterableOf",
    message: "Must be an iterable other than a string",
  }));

const rules = { list: iterableOf([required, toNumber]) };
const waiting = { list: iterableOf([async () => {}, required, toNumber]) };

test.each(
  Object.entries({
    testValue: (value) => testValue(value, rules),
    createValidator: (value) => createValidator(rules).try(value).ok,
    "compiled try": (value) => compile(rules).try(value).ok,
    "compiled test": (value) => compile(rules).test(value),
    async: async (value) => (await tryValidateAsync(value, waiting)).ok,
    "async with one slot": async (value) => (await tryValidateAsync(value, waiting, { concurrency: 1 })).ok,
    "maybe async": async (value) => (await tryValidateMaybeAsync(value, createValidator(rules))).ok,
    "maybe async, waiting": async (value) => (await tryValidateMaybeAsync(value, createValidator(waiting))).ok,
    check: (value) => check(rules, value).ok,
    fieldStates: (value) => fieldStates(value, rules).ok,
    arguments: (value) => {
      try {
        return !!validateArguments([value], [["value", rules]]);
      } catch {
        return false;
      }
    },
  }),
)("%s reads once", async (_, passes) => {
  const [good, bad] = [counted("1", "2"), counted("1", "x")];
  expect([await passes({ list: good }), await passes({ list: bad })]).toEqual([true, false]);
  expect([good.reads, bad.reads]).toEqual([1, 1]);
});

test("an async run keeps the items, and their indexes", async () => {
  expect(await tryValidateAsync({ list: generate("1", "2") }, waiting)).toEqual({ ok: true, value: { list: [1, 2] } });
  expect((await tryValidateAsync({ list: generate("1", null) }, waiting)).errors).toMatchObject([
    { path: ["list", 1] },
  ]);
});

test("a later branch sees what an earlier one took from a generator", () => {
  const union = either([iterableOf(isNumber), iterableOf(isString)]);
  expect(validateValue(generate("a", "b"), union)).toEqual(["a", "b"]);
  expect(testValue(generate(true), union)).toBe(false);
  expect(testValue(generate(1, 2, 3), either([iterableOf([], { maxItems: 1 }), iterableOf([])]))).toBe(false);
  expect(testValue(generate(1, 2), either([iterableOf(isString), iterableOf([], { maxItems: 1 })]))).toBe(false);
});

test("an endless iterator is read one past the limit, and closed", () => {
  let taken = 0;
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield taken++;
    } finally {
      isClosed = true;
    }
  }
  expect(tryValidate(endless(), iterableOf(isNumber)).errors).toMatchObject([
    { code: "tooManyItems", params: { limit: 1e6 } },
  ]);
  expect([taken, isClosed]).toEqual([1e6 + 1, true]);
});

test("maxItems holds for arrays too", () =>
  checkConformance(iterableOf([], { maxItems: 1 }), {
    accepts: [[1]],
    converts: [[new Set([1]), [1]]],
    rejects: [[1, 2], new Set([1, 2])],
    code: "tooManyItems",
    message: "Must have at most 1 item",
  }));

test.each([5, isNumber, { max: 1 }, { maxItems: -1 }, { maxItems: "1" }])("the options %j are a mistake", (options) => {
  expect(() => iterableOf([], options)).toThrow(RuleError);
});

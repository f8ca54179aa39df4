import { runInNewContext } from "node:vm";
import { RuleError, tryValidate, validateValue, type Options, type Rules } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { formatPath } from "@inv/protocol";
import { checkConformance } from "@inv/testing";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { expect, test } from "vitest";
import { mapOf } from "./index.js";

const problems = (value: unknown, rules: Rules, options?: Options): string[] =>
  (tryValidate(value, rules, options).errors ?? []).map(({ path, message }) => `${formatPath(path)}: ${message}`);

test("accepts maps from any realm, and no imitation", () =>
  checkConformance(mapOf({ key: isString, value: isNumber }), {
    accepts: [new Map(), new Map([["a", 1]]), runInNewContext('new Map([["a", 1]])'), new (class extends Map {})()],
    rejects: [{}, [["a", 1]], new Set(), new WeakMap(), Object.create(Map.prototype), { [Symbol.toStringTag]: "Map" }],
    code: "mapOf",
    message: "Must be a Map",
  }));

test("a changed map is a copy in the same order", () => {
  const input = new Map([
    ["a", 1],
    [" b", 2],
    ["c", "3"],
  ]);
  expect([...validateValue(input, mapOf({ key: trim, value: toNumber }))]).toEqual([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  expect([...input.keys()]).toEqual(["a", " b", "c"]);
});

test("errors stand at the key or the value", () => {
  const rule = mapOf({ key: isString, value: isNumber });
  expect(
    problems(
      new Map([
        ["a", "x"],
        [7, 1],
      ]),
      rule,
    ),
  ).toEqual(["a -> (value): Must be a number", "7 -> (key): Must be a string"]);
});

test("a key that could name no property shows only as its position", () => {
  const keys = [{ toString: () => "hunter2" }, Object.create(null), 5n, NaN, undefined];
  const input = new Map(keys.map((key) => [key, "x"]));
  expect(problems(input, mapOf({ value: isNumber }))).toEqual(
    keys.map((_, at) => `(entry ${at}) -> (value): Must be a number`),
  );
  expect(JSON.stringify(tryValidate(input, mapOf({ value: isNumber })).errors)).not.toContain("hunter2");
});

test("keys that collide once converted fail, whichever comes first", () => {
  const message = "-> (key): Must differ from the other keys once converted";
  expect(
    problems(
      new Map([
        [1, 0],
        ["1.0", 0],
      ]),
      mapOf({ key: toNumber }),
    ),
  ).toEqual([`1.0 ${message}`]);
  expect(
    problems(
      new Map([
        ["1.0", 0],
        [1, 0],
      ]),
      mapOf({ key: toNumber }),
    ),
  ).toEqual([`1 ${message}`]);
});

test("a map that holds itself is too deep", () => {
  const rule = mapOf({ value: lazy(() => rule) });
  const cycle = new Map();
  expect(tryValidate(cycle.set("self", cycle), rule).errors).toMatchObject([{ code: "tooDeep" }]);
});

test("mistakes are a RuleError", () => {
  for (const rules of [undefined, isString, { keys: isString }]) expect(() => mapOf(rules)).toThrow(RuleError);
  expect(() => validateValue(new Map(), mapOf({ key: undefined }))).toThrow(RuleError);
});

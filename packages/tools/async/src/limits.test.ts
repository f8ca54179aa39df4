import { arrayOf } from "@inv/array-of";
import { tryValidate, type Context, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { defineCombinator, eachItem, type Build } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { describe, expect, test, vi } from "vitest";
import { tryValidateAsync, tryValidateMaybeAsync } from "./index.js";

const wait = async () => {};

function nest(levels: number, wrap: (inner: unknown) => unknown): unknown {
  let value: unknown;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

describe.each([
  ["never waits", () => {}],
  ["waits at each level", wait],
])("recursion that %s", (_name, rule) => {
  const chain: Rules = [rule, { next: lazy(() => chain) }];
  const link = (next: unknown) => ({ next });

  test("passes 500 levels", async () => {
    const value = nest(500, link);
    expect((await tryValidateAsync(value, chain)).value === value).toBe(true);
  });

  test("gives tooDeep for 100,000", async () => {
    const { errors } = await tryValidateAsync(nest(100_000, link), chain);
    expect(errors!.map(({ code, path }) => [code, path.length])).toEqual([["tooDeep", 500]]);
  });

  test.each<[string, (node: Rules) => Rules]>([
    ["before", (node) => [rule, { id: [], left: node, right: node }]],
    ["beside", (node) => ({ id: rule, left: node, right: node })],
    ["both", (node) => ({ id: rule, left: [rule, node], right: [rule, node] })],
  ])("gives tooDeep for a branching cycle, with the rule %s the branches", async (_where, make) => {
    const tree: Rules = make(lazy(() => tree));
    const cycle: Record<string, unknown> = { id: 1 };
    cycle.left = cycle.right = cycle;
    const { errors } = await tryValidateAsync(cycle, tree);
    expect(errors).toMatchObject([{ code: "tooDeep", path: Array(500).fill("left") }]);
  });

  test("gives tooDeep for a cycle when the limit is lifted", async () => {
    const cycle: Record<string, unknown> = {};
    cycle.next = cycle;
    expect((await tryValidateAsync(cycle, chain, { maxDepth: Infinity })).errors).toMatchObject([{ code: "tooDeep" }]);
  });

  test("is a mistake if it never goes deeper", async () => {
    const circle: Rules = [rule, lazy(() => circle)];
    await expect(tryValidateAsync(1, circle)).rejects.toThrow(/back to (itself|themselves) on the same value/);
  });

  test("checks each level of a recursive union once for each branch", async () => {
    const counted = vi.fn(rule);
    const next = lazy(() => union);
    const union: Rules = either([
      [counted, { next, id: isString }],
      [counted, { next, id: isNumber }],
    ]);
    const value = nest(40, (inner) => ({ next: inner, id: 1 }));
    expect((await tryValidateAsync(value, union)).ok).toBe(true);
    expect(counted).toHaveBeenCalledTimes(80);
  });
});

test("a context deep down is whole, and right after a wait", async () => {
  const seen: unknown[] = [];
  const note = async (_value: unknown, context: Context) => {
    await null;
    seen.push([context.path, context.ancestors.length]);
  };
  const rules = nest(40, (next) => (next ? { next } : arrayOf(note))) as Rules;
  const value = nest(40, (next) => (next ? { next } : [1, 2]));
  await tryValidateAsync(value, rules);
  expect(seen).toEqual([0, 1].map((index) => [[...Array(39).fill("next"), index], 40]));
});

test("deep input alone makes no promise", () => {
  const chain: Rules = { next: lazy(() => chain) };
  const value = nest(500, (next) => ({ next }));
  expect(tryValidateMaybeAsync(value, chain)).toHaveProperty("ok", true);
});

describe("many errors", () => {
  const million = Array<number>(1_000_000).fill(0);

  test("a million wrong items stop at the limit, after few look-ups", async () => {
    let calls = 0;
    const { errors } = await tryValidateAsync(million, arrayOf(tester(async () => !++calls)));
    expect(errors).toEqual(tryValidate(million, arrayOf(tester(() => false))).errors);
    expect(calls).toBeLessThan(2500);
  });

  test("they stop there behind a sibling that waits", async () => {
    const value = { a: 1, b: million };
    const { errors } = await tryValidateAsync(value, { a: tester(async () => false), b: arrayOf(isString) });
    expect(errors).toEqual(tryValidate(value, { a: tester(() => false), b: arrayOf(isString) }).errors);
  });

  test("so do unexpected keys", async () => {
    const value = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`key${index}`, 0]));
    const { errors } = await tryValidateAsync(value, [wait, { a: wait }]);
    expect(errors).toEqual(tryValidate(value, { a: [] }).errors);
  });

  test("discarded ones do not count", async () => {
    const rules = either([arrayOf([wait, isString]), arrayOf([wait, isNumber])]);
    expect((await tryValidateAsync(million.slice(0, 5000), rules)).ok).toBe(true);
  });

  test("with the limit lifted all are reported, and the array is walked few times", async () => {
    let passes = 0;
    const build: Build = (plan, site) => {
      const step = eachItem(plan, site);
      return (value, scope) => (passes++, step(value, scope));
    };
    const children = [{ rules: [required, tester(async () => false)], part: true as const }];
    const list = defineCombinator({ code: "list", children, build, independent: true });
    const { errors } = await tryValidateAsync(million.slice(0, 20_000), list, { maxErrors: Infinity });
    expect(errors!.map(({ path }) => path[0])).toEqual(Array.from({ length: 20_000 }, (_, index) => index));
    expect(passes).toBeLessThan(30);
  });
});

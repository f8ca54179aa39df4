import { tryValidate, ValidationError, type Rules } from "@inv/core";
import { either } from "@inv/either";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { annotateErrors, combinator, defineCombinator, validationResult } from "@inv/protocol";
import type { CombinatorCallback, CombinatorOptions } from "@inv/protocol";
import { tester } from "@inv/tester";
import { describe, expect, test, vi } from "vitest";
import { tryValidateAsync } from "./index.js";

/** An async predicate that notes its calls, and how many were open at once. */
function lookUps(verdict: (value: number) => boolean = (value) => value >= 0) {
  const seen = { called: [] as number[], peak: 0 };
  let open = 0;
  const lookUp = async (value: number) => {
    seen.called.push(value);
    seen.peak = Math.max(seen.peak, ++open);
    await new Promise((resolve) => setImmediate(resolve));
    open--;
    return verdict(value);
  };
  return { seen, lookUp };
}

const each = (getRules: () => Rules, options?: CombinatorOptions) =>
  combinator((items: unknown[], apply) => {
    const results = items.map((item) => apply(item, getRules()));
    return validationResult({
      errors: results.flatMap(({ errors }, index) => annotateErrors({ pathSegments: [index], errors })),
      newValue: results.map(({ newValue }) => newValue),
    });
  }, options);

describe("an easy combinator", () => {
  test("overlaps what it applies, with rules written inline and repeated values", async () => {
    const { seen, lookUp } = lookUps();
    const double = async (n: number) => n * 2;
    const items = [1, -2, 1, -4];
    const rules = each(() => [tester(lookUp), double]);
    expect((await tryValidateAsync(items, rules)).errors!.map(({ path }) => path)).toEqual([[1], [3]]);
    expect(seen).toEqual({ called: items, peak: 4 });
    expect((await tryValidateAsync([1, 2, 1], rules)).value).toEqual([2, 4, 2]);
  });

  test("is replayed a few times for 3,000 items", async () => {
    const { seen, lookUp } = lookUps();
    const items = Array.from({ length: 3000 }, (_, index) => index);
    const rule = tester(lookUp);
    let applied = 0;
    await tryValidateAsync(
      items,
      each(() => (applied++, rule)),
      { concurrency: 50 },
    );
    expect(seen).toEqual({ called: items, peak: 50 });
    expect(applied).toBeLessThan(10 * items.length);
  });

  test.each([
    [undefined, 1],
    [true, 3],
  ])("with a new closure on each pass and independent: %s, has %s open at once", async (independent, peak) => {
    const { seen, lookUp } = lookUps();
    const rules = each(() => tester((value) => lookUp(value)), { independent });
    expect((await tryValidateAsync([1, 2, -3], rules)).errors).toMatchObject([{ path: [2] }]);
    expect(seen).toEqual({ called: [1, 2, -3], peak });
  });

  test("with independent: false, begins nothing before its turn", async () => {
    const { seen, lookUp } = lookUps();
    await tryValidateAsync(
      [1, 2],
      each(() => tester(lookUp), { independent: false }),
    );
    expect(seen.peak).toBe(1);
  });

  test.each<[string, number[], (rule: Rules) => CombinatorCallback]>([
    ["failure", [1, -2], (rule) => (items, apply) => void items.some((n: number) => apply(n, rule).errors.length)],
    ["pass", [1], (rule) => (items, apply) => void items.every((n: number) => apply(n, rule).errors.length)],
    [
      "look at an output",
      [1],
      (rule) => (items, apply) => {
        const { stop } = apply({}, async () => ({ stop: true })).newValue;
        apply(items[stop ? 0 : 1], rule);
      },
    ],
  ])("that turns on the first %s calls no more than a sync run", async (_name, called, callbackFor) => {
    const { seen, lookUp } = lookUps();
    await tryValidateAsync([1, -2, 3], combinator(callbackFor(tester(lookUp))));
    expect(seen.called).toEqual(called);
  });

  test("never gives a made-up output to a rule", async () => {
    const next = vi.fn(async (n: number) => n + 1);
    const twice = combinator((value, apply) => apply(apply(value, next).newValue, next).newValue);
    expect((await tryValidateAsync(1, twice)).value).toBe(3);
    expect(next.mock.calls.map(([n]) => n)).toEqual([1, 2]);
  });

  test("gets the right verdict when both rehearsals mislead", async () => {
    const refuse = tester(async () => false);
    const rules = combinator((value, apply) => {
      const isTrusted = apply(value, async () => "trusted").newValue === "trusted";
      return validationResult({ errors: apply(value, isTrusted ? isString : refuse).errors });
    });
    expect((await tryValidateAsync("x", rules)).ok).toBe(true);
  });

  test("may loop until its rules pass", async () => {
    const { seen, lookUp } = lookUps((n) => n === 3);
    const rule = tester(lookUp);
    const firstFree = combinator((n: number, apply) => {
      while (apply(n, rule).errors.length) n++;
      return n;
    });
    expect((await tryValidateAsync(1, firstFree)).value).toBe(3);
    expect(seen.called).toEqual([1, 2, 3]);
  });

  test("cannot change the verdict by catching everything", async () => {
    const fallback = vi.fn();
    const guarded = (rule: Rules) =>
      combinator((value, apply) => {
        try {
          return validationResult({ errors: apply(value, rule).errors });
        } catch {
          apply(value, fallback);
          return new ValidationError("Threw");
        }
      });
    expect((await tryValidateAsync(1, guarded(tester(async () => true)))).ok).toBe(true);
    expect(fallback).not.toHaveBeenCalled();
    const rejects = () => Promise.reject(new Error("down"));
    expect((await tryValidateAsync(1, guarded(rejects))).errors).toMatchObject([{ message: "Threw" }]);
  });

  test("shares the results of a recursive union", async () => {
    const { seen, lookUp } = lookUps(() => true);
    const next = lazy(() => node);
    const twice = combinator((value, apply) => void [apply(value, next), apply(value, next)]);
    const node: Rules = either([{ id: tester(lookUp), next: twice }]);
    await tryValidateAsync({ id: 1, next: { id: 2, next: { id: 3 } } }, node);
    expect(seen.called).toEqual([1, 2, 3]);
  });

  test.each<[string, CombinatorCallback]>([
    ["at once", async (value, apply) => void apply(value, async () => {})],
    ["after a wait", async (value, apply) => void apply(await value, isString)],
  ])("whose callback is async and applies rules %s is a mistake", async (_name, callback) => {
    await expect(tryValidateAsync(1, combinator(callback))).rejects.toThrow(/A combinator returned a promise/);
  });
});

describe("a staged combinator", () => {
  test("has each message worded once, before and after a child that waits", async () => {
    const message = vi.fn((value: string) => `Noted ${value}`);
    const noting = (rules: Rules) =>
      defineCombinator({
        code: "noting",
        message,
        children: [{ rules }],
        independent: true,
        build:
          ({ children, rule }) =>
          (value, scope) =>
            scope.fail(rule, children[0]!.run(scope.fail(rule, value), scope)),
      });
    const { errors } = await tryValidateAsync(
      "a",
      noting(async () => "b"),
    );
    expect(message.mock.calls).toEqual([["a"], ["b"]]);
    const expected = tryValidate(
      "a",
      noting(() => "b"),
    );
    expect(errors).toEqual(expected.errors);
  });

  test("that wrongly claims to be independent is a mistake", async () => {
    const rules = defineCombinator({
      code: "branching",
      children: [{ rules: tester(async () => false) }, { rules: [] }, { rules: isString }],
      independent: true,
      build:
        ({ children: [condition, then, otherwise] }) =>
        (value, scope) => {
          const fork = scope.fork();
          condition!.run(value, fork);
          return (fork.errors.length ? otherwise : then)!.run(value, scope);
        },
    });
    await expect(tryValidateAsync(1, rules)).rejects.toThrow(/must run the same children/);
  });
});

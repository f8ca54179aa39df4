import { arrayOf } from "@inv/array-of";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { getEventListeners } from "node:events";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { tryValidateAsync, tryValidateMaybeAsync, validateValueAsync } from "./index.js";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** A look-up whose promises the test settles. */
function byHand() {
  const calls = new Map<unknown, { resolve: (result?: unknown) => void; reject: (reason: unknown) => void }>();
  const lookUp = (value: unknown) => new Promise((resolve, reject) => calls.set(value, { resolve, reject }));
  return { calls, lookUp, started: () => [...calls.keys()] };
}

const unhandled = vi.fn();
beforeEach(() => void process.on("unhandledRejection", unhandled.mockClear()));
afterEach(async () => {
  await turn();
  process.off("unhandledRejection", unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

describe("1,000 items that each wait for a look-up", () => {
  const ids = range(1000);

  test.each([
    [1, 1],
    [8, 8],
    [undefined, 64],
    [300, 300],
    [Infinity, 1000],
  ])("with concurrency %s, each is called once, in order, %s at a time", async (concurrency, expected) => {
    const called: number[] = [];
    let open = 0;
    let peak = 0;
    const lookUp = async (id: number) => {
      called.push(id);
      peak = Math.max(peak, ++open);
      await turn();
      open--;
      return id * 2;
    };
    const output = await validateValueAsync(ids, arrayOf([required, isNumber, lookUp]), { concurrency });
    expect(output).toEqual(ids.map((id) => id * 2));
    expect(called).toEqual(ids);
    expect(peak).toBe(expected);
  });

  test("one that is slow holds up no other", async () => {
    const { calls, lookUp } = byHand();
    const second = vi.fn(async () => {});
    const rules = arrayOf([(id: number) => (id ? Promise.resolve() : lookUp(id)), second]);
    const result = tryValidateAsync(ids, rules, { concurrency: 4 });
    await turn();
    expect(second).toHaveBeenCalledTimes(999);
    calls.get(0)!.resolve();
    expect((await result).value).toBe(ids);
  });

  test("an abort rejects without waiting, starts nothing more, and removes its listener", async () => {
    const { calls, lookUp, started } = byHand();
    const controller = new AbortController();
    const result = tryValidateAsync(ids, arrayOf(lookUp), { signal: controller.signal, concurrency: 2 });
    expect(getEventListeners(controller.signal, "abort")).toHaveLength(1);
    controller.abort("closed");
    await expect(result).rejects.toBe("closed");
    calls.get(0)!.resolve();
    calls.get(1)!.reject(new Error("late"));
    await turn();
    expect(started()).toEqual([0, 1]);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  test("a rejection ends the run, and those that follow it are handled", async () => {
    const { calls, lookUp, started } = byHand();
    const result = tryValidateAsync(ids, arrayOf(lookUp), { concurrency: 3 });
    const down = new Error("down");
    calls.get(0)!.reject(down);
    await expect(result).rejects.toBe(down);
    calls.get(1)!.reject(new Error("late"));
    calls.get(2)!.resolve();
    await turn();
    expect(started()).toEqual([0, 1, 2]);
  });
});

test("the exception is the first in the order of the rules, not in time", async () => {
  const { calls, lookUp } = byHand();
  const result = tryValidateAsync([0, 1, 2], arrayOf(lookUp));
  calls.get(1)!.reject("second");
  await turn();
  calls.get(0)!.reject("first");
  await expect(result).rejects.toBe("first");
});

test("nothing starts after a sibling that has thrown", async () => {
  const later = vi.fn();
  const fail = () => {
    throw "thrown";
  };
  const rules = { a: async () => {}, b: { c: async () => {}, d: fail }, e: later };
  await expect(tryValidateAsync({ a: 1, b: { c: 1, d: 1 }, e: 1 }, rules)).rejects.toBe("thrown");
  expect(later).not.toHaveBeenCalled();
});

test("a later branch is tried only once the earlier one has failed", async () => {
  const { calls, lookUp } = byHand();
  const fallback = vi.fn();
  const result = tryValidateAsync(["a", "b"], arrayOf(either([tester(lookUp), fallback])));
  calls.get("a")!.resolve(true);
  calls.get("b")!.resolve(false);
  expect((await result).ok).toBe(true);
  expect(fallback.mock.calls.map(([value]) => value)).toEqual(["b"]);
});

test("a branch that is given up at the error limit starts nothing more", async () => {
  const lookUp = vi.fn(async () => false);
  const first = [{ a: arrayOf(tester(lookUp)) }];
  const slow = async () => void (await turn());
  const options = { maxErrors: 2, concurrency: 1 };
  const result = await tryValidateAsync({ a: range(1000) }, either([first, slow]), options);
  expect(result.ok).toBe(true);
  expect(lookUp.mock.calls.length).toBeLessThanOrEqual(64);
});

test("with concurrency 1, nested calls come in the order of a sync run", async () => {
  const called: number[] = [];
  const note = async (n: number) => void called.push(n);
  const value = range(3).map((a) => range(3).map((b) => range(3).map((c) => a * 9 + b * 3 + c)));
  await tryValidateAsync(value, arrayOf(arrayOf(arrayOf([note, note]))), { concurrency: 1 });
  expect(called).toEqual(range(27).flatMap((n) => [n, n]));
});

describe("a signal", () => {
  test("that is already aborted lets nothing run", async () => {
    const rule = vi.fn();
    await expect(tryValidateAsync(1, rule, { signal: AbortSignal.abort("early") })).rejects.toBe("early");
    expect(rule).not.toHaveBeenCalled();
  });

  test("that a rule aborts lets nothing more run", () => {
    const controller = new AbortController();
    const later = vi.fn();
    const rules = { a: () => controller.abort(new Error("enough")), b: later };
    expect(() => tryValidateMaybeAsync({ a: 1, b: 1 }, rules, { signal: controller.signal })).toThrow("enough");
    expect(later).not.toHaveBeenCalled();
  });

  test("is let go however the run ends", async () => {
    const { signal } = new AbortController();
    const rules = [() => {}, async () => {}, () => Promise.reject("no")];
    await Promise.allSettled(rules.map((rule) => tryValidateAsync(1, rule, { signal })));
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });
});

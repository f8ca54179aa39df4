import { arrayOf } from "@inv/array-of";
import { createValidator, isAggregateValidationError, RuleError, tryValidate, ValidationError } from "@inv/core";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { defineCombinator, defineValidator, sameValue } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { transform } from "@inv/transform";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { describe, expect, test, vi } from "vitest";
import { tryValidateAsync, tryValidateMaybeAsync, validateArgumentsAsync, validateValueAsync } from "./index.js";

const no = async () => false;

describe("validateValueAsync", () => {
  test("resolves to the output, and copies only what changed", async () => {
    const input = Object.freeze({ id: 1, tags: Object.freeze(["a"]) });
    const output = await validateValueAsync(input, { id: async (id) => id + 1, tags: arrayOf(async () => {}) });
    expect(output).toEqual({ id: 2, tags: ["a"] });
    expect(output!.tags).toBe(input.tags);
  });

  test("rejects with every error, in the order of the rules", async () => {
    const slow = tester(() => new Promise((resolve) => setTimeout(resolve, 5, false)), "Must be slow");
    const error = await validateValueAsync({ a: 1, b: 2, c: 3 }, { a: slow, b: tester(no), c: isString }).catch(
      (thrown) => thrown,
    );
    expect(isAggregateValidationError(error)).toBe(true);
    expect(error.message).toBe(
      "One or more validation errors occurred:\n - At a: Must be slow\n - At b: Value is not valid\n - At c: Must be a string",
    );
  });

  test("does not unwrap a promise that came in as input", async () => {
    const input = Promise.resolve("unchecked");
    await expect(validateValueAsync(input, required)).rejects.toThrow(/await the input first/);
    expect((await tryValidateAsync(input, [required, (value) => value])).value).toBe(input);
    expect((await validateValueAsync({ input }, { input: transform((value) => value) }))!.input).toBe(input);
    expect((await validateArgumentsAsync([input], [["input", required]]))[0]).toBe(input);
  });
});

describe("tryValidateAsync", () => {
  test("waits for every kind of function", async () => {
    const rules = {
      thrown: async () => Promise.reject(new ValidationError("Thrown")),
      returned: async () => new ValidationError("Returned"),
      chosen: when(no, isNumber, isString),
      thirdParty: defineValidator({ code: "remote", message: "Remote", test: (_value) => no() }),
      thenable: tester(() => ({ then: (resolve: (verdict: boolean) => void) => resolve(false) }), "Thenable"),
    };
    const { errors } = await tryValidateAsync({ thrown: 1, returned: 1, chosen: 1, thirdParty: 1, thenable: 1 }, rules);
    expect(errors!.map(({ message }) => message)).toEqual([
      "Thrown",
      "Returned",
      "Must be a string",
      "Remote",
      "Thenable",
    ]);
  });

  test("keeps data that is shaped like a promise", async () => {
    expect((await tryValidateAsync(1, async () => ({ then: 1 }))).value).toEqual({ then: 1 });
  });

  test("calls nothing after a failure in a list", async () => {
    const lookUp = vi.fn(async () => {});
    await tryValidateAsync(42, [isString, lookUp]);
    await tryValidateAsync(42, [tester(no), lookUp]);
    expect(lookUp).not.toHaveBeenCalled();
  });

  test("gives a context that is still right after a wait", async () => {
    const input = { ids: [7, 8] };
    const seen: unknown[] = [];
    const note = async (_: unknown, context: { path: unknown; parent: unknown; data: unknown }) => {
      await null;
      seen.push([context.path, context.parent, context.data]);
    };
    await tryValidateAsync(input, { ids: arrayOf(note) }, { data: "db", concurrency: 1 });
    expect(seen).toEqual([0, 1].map((index) => [["ids", index], input.ids, "db"]));
  });

  test("judges a wrapped `required` when the outer list ends, and words its message once", async () => {
    const message = vi.fn(() => "Give one");
    const rules = [when(async () => true, withMessage(message, required)), transform(async () => undefined)];
    expect((await tryValidateAsync("x", rules)).errors).toMatchObject([{ message: "Give one" }]);
    expect(message).toHaveBeenCalledOnce();
  });

  test("does not take a getter's fresh object for a change", async () => {
    const input = {
      get tags() {
        return ["a"];
      },
    };
    expect((await tryValidateAsync(input, { tags: arrayOf(async () => {}) })).value).toBe(input);
  });

  test("applies a catalog once", async () => {
    const entry = vi.fn(() => "Nein");
    const { errors } = await tryValidateAsync({ a: 1 }, { a: tester(no) }, { messages: { tester: entry } });
    expect(errors![0]!.message).toBe("Nein");
    expect(entry).toHaveBeenCalledOnce();
  });

  test("prepares a validator once, and starts from its options", async () => {
    const build = vi.fn(sameValue);
    const counted = defineCombinator({ code: "counted", children: [{ rules: async (_, { data }) => data }], build });
    const validator = createValidator(counted, { data: "base" });
    build.mockClear();
    const results = await Promise.all([
      tryValidateAsync(1, validator),
      tryValidateAsync(1, validator, { data: "own" }),
    ]);
    expect(results.map(({ value }) => value)).toEqual(["base", "own"]);
    expect(build).toHaveBeenCalledOnce();
  });

  test("lets a rule run its own validator", async () => {
    const validator: ReturnType<typeof createValidator> = createValidator(async (n: number) =>
      n ? ((await validateValueAsync(n - 1, validator)) as number) + n : 0,
    );
    expect(await validateValueAsync(4, validator)).toBe(10);
  });

  test.each<[string, unknown[], RegExp]>([
    ["a misspelt import", [{ a: undefined }], /At a: undefined is not a rule/],
    ["a boolean result", [no], /returned a boolean/],
    ["forgotten brackets", [required, isString], /put several rules in \[ \]/],
    ["a surplus argument", [required, {}, isString], /put several rules in \[ \]/],
    ["an unknown option", [required, { concurency: 2 }], /signal and concurrency/],
    ["no concurrency", [required, { concurrency: 0 }], /whole number from 1/],
    ["a controller as the signal", [required, { signal: new AbortController() }], /controller\.signal/],
  ])("rejects, and does not throw, for %s", async (_name, args, message) => {
    const promise = (tryValidateAsync as (...all: unknown[]) => Promise<unknown>)(1, ...args);
    await expect(promise).rejects.toThrow(RuleError);
    await expect(promise).rejects.toThrow(message);
  });
});

describe("validateArgumentsAsync", () => {
  const definitions = [
    ["id", required, async (id: number) => id * 2],
    ["...tags", arrayOf(tester(async (tag) => tag !== "bad"))],
  ] as const;
  function call(..._args: unknown[]) {
    return validateArgumentsAsync(arguments, definitions);
  }

  test("resolves to the outputs", async () => {
    expect(await call(2, "a", "b")).toEqual([4, ["a", "b"]]);
  });

  test("names the argument at fault", async () => {
    await expect(call(2, "a", "bad")).rejects.toThrow("At tags -> 1: Value is not valid");
    await expect(validateArgumentsAsync([1, 2], [["a", async () => {}]])).rejects.toThrow("Got 2 arguments");
    await expect(validateArgumentsAsync(7 as never, [])).rejects.toThrow(RuleError);
  });
});

describe("tryValidateMaybeAsync", () => {
  test("makes a promise only when a rule does", async () => {
    const rules = { a: [isNumber, (n: number) => (n > 1 ? Promise.resolve(n + 1) : undefined)] };
    expect(tryValidateMaybeAsync({ a: "x" }, rules)).toEqual(tryValidate({ a: "x" }, rules));
    expect(tryValidateMaybeAsync({ a: 1 }, rules)).toEqual({ ok: true, value: { a: 1 } });
    await expect(tryValidateMaybeAsync({ a: 2 }, rules)).resolves.toEqual({ ok: true, value: { a: 3 } });
  });
});

import { createValidator, tryValidate, type Rules } from "@inv/core";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { defineValidator } from "@inv/protocol";
import { required } from "@inv/required";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { expect, test, vi } from "vitest";
import { tryValidateMaybeAsync } from "./index.js";

test("steps that might call a function, but do not, give the sync result", () => {
  const node: Rules = { name: withMessage("Name it", required), next: lazy(() => node) };
  const value = { name: "a", next: {} };
  expect(tryValidateMaybeAsync(value, createValidator(node))).toEqual(tryValidate(value, node));
});

test.each<[string, (fn: () => unknown) => Rules]>([
  ["a function rule", (fn) => fn],
  ["a predicate", (fn) => when(fn, isString)],
  ["a function behind lazy", (fn) => lazy(() => fn)],
  ["an async test", (fn) => defineValidator({ code: "x", message: "X", test: async (_value) => !(await fn()) })],
])("%s is called once, and so is a catalog's function", async (_name, make) => {
  const fn = vi.fn(async () => {});
  const entry = vi.fn(() => "Text");
  const validator = createValidator({ a: isString, b: make(fn) }, { messages: { isString: entry } });
  expect((await tryValidateMaybeAsync({ a: 1, b: 1 }, validator)).errors).toMatchObject([{ message: "Text" }]);
  expect([fn.mock.calls.length, entry.mock.calls.length]).toEqual([1, 1]);
});

test("a message function before a predicate is called once", async () => {
  const message = vi.fn(() => "Text");
  const validator = createValidator({ a: withMessage(message, isString), b: when(async () => true, isString) });
  expect((await tryValidateMaybeAsync({ a: 1, b: 1 }, validator)).errors).toHaveLength(2);
  expect(message).toHaveBeenCalledOnce();
});

test("a test that passes for pure and returns a promise is still awaited", async () => {
  const remote = defineValidator({ code: "remote", message: "Remote", test: (_value) => Promise.resolve(false) });
  expect((await tryValidateMaybeAsync(1, createValidator(remote))).errors).toMatchObject([{ code: "remote" }]);
});

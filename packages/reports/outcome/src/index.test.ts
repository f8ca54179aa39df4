import { arrayOf } from "@inv/array-of";
import { RuleError, tryValidate } from "@inv/core";
import { either } from "@inv/either";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { virtualProperty } from "@inv/protocol";
import { expect, test, vi } from "vitest";
import { assert, compose, display, fail, ifExists, InvariantError, isInvariantError, path, success } from "./index.js";

const no = (message: string) => fail({ message });

test("display groups failures by path, and leaves out an empty part", () => {
  expect(display(compose())).toStrictEqual({ status: "SUCCESS" });
  expect(display(path("a", success()))).toStrictEqual({ status: "SUCCESS" });
  expect(display(no("A"))).toStrictEqual({ status: "FAIL", info: { errorsWithoutPath: [{ message: "A" }] } });
  expect(display(path("", no("A"))).info).toStrictEqual({ paths: { "": [{ message: "A" }] } });
  const nested = path("a", compose(path(0, fail({ message: "B", limit: 2 })), path(0, no("C"))));
  expect(display(compose(no("A"), success(), nested, path(virtualProperty("key"), no("D")))).info).toStrictEqual({
    paths: { "a.0": [{ message: "B", limit: 2 }, { message: "C" }], "(key)": [{ message: "D" }] },
    errorsWithoutPath: [{ message: "A" }],
  });
});

test("special keys stay own keys, in paths and in info", () => {
  const info = JSON.parse('{ "message": "M", "__proto__": { "admin": true } }');
  const { paths } = display(compose(path("__proto__", fail(info)), path("constructor", no("N")))).info!;
  expect(JSON.stringify(paths)).toBe(
    '{"__proto__":[{"message":"M","__proto__":{"admin":true}}],"constructor":[{"message":"N"}]}',
  );
  expect(Object.getPrototypeOf(paths)).toBe(Object.prototype);
});

test("an outcome is immutable, and gives the same twice", () => {
  const ids = [1];
  const outcome = fail({ message: "M", ids });
  ids.push(2);
  (display(outcome).info!.errorsWithoutPath![0]!.ids as number[]).push(3);
  const placed = compose(path("a", outcome), path("b", outcome));
  const entry = [{ message: "M", ids: [1] }];
  expect(display(placed).info).toEqual({ paths: { a: entry, b: entry } });
  expect(display(outcome).info).toEqual({ errorsWithoutPath: entry });
  const [error] = placed.errors;
  for (const part of [placed, placed.errors, error, error!.path, error!.params.ids])
    expect(Object.isFrozen(part)).toBe(true);
  expect(Object.isFrozen(ids)).toBe(false);
});

test("dates, maps and sets in the info are copied too", () => {
  const fresh = () => ({ message: "M", at: new Date(0), ids: new Set([1]) });
  const given = fresh();
  const outcome = fail(given);
  given.ids.add(2);
  (display(outcome).info!.errorsWithoutPath![0]!.at as Date).setTime(5);
  expect(display(outcome).info).toEqual({ errorsWithoutPath: [fresh()] });
});

test("info survives being used as a rule, whatever its keys are", () => {
  const info = { code: "taken", path: "/signup", value: 1, params: 2, when: new Date(0) };
  const outcome = path("name", fail({ message: "Taken", ...info }));
  const rules = { users: arrayOf(() => outcome) };
  const result = tryValidate({ users: [{}] }, rules);
  expect(result.errors).toMatchObject([{ code: "taken", path: ["users", 0, "name"] }]);
  expect(display(result).info).toEqual({ paths: { "users.0.name": [{ message: "Taken", ...info }] } });
  const translated = tryValidate({ users: [{}] }, rules, { messages: { taken: "See {path}" } });
  expect(display(translated).info).toEqual({ paths: { "users.0.name": [{ message: "See /signup", ...info }] } });
  expect(tryValidate(7, success)).toEqual({ ok: true, value: 7 });
});

test("other rules' errors show their message, and their sub-errors", () => {
  expect(display(tryValidate("", isString))).toStrictEqual({ status: "SUCCESS" });
  expect(display(tryValidate({ a: 1, b: true }, { a: isString, b: either([isString, isNumber]) })).info).toStrictEqual({
    paths: {
      a: [{ message: "Must be a string" }],
      b: [
        {
          message: "Must satisfy at least one of:",
          subErrors: { paths: { b: [{ message: "Must be a string" }, { message: "Must be a number" }] } },
        },
      ],
    },
  });
});

test("ifExists skips only undefined", () => {
  const rule = vi.fn(() => no("No"));
  expect([undefined, null, 0, "", false].map((value) => ifExists(value, rule).errors.length)).toEqual([0, 1, 1, 1, 1]);
  expect(rule.mock.calls).toEqual([[null], [0], [""], [false]]);
});

test("assert throws an InvariantError from the caller's frame", () => {
  expect(assert("Fine", success())).toBeUndefined();
  const cycle: Record<string, unknown> = { big: 1n };
  cycle.self = cycle;
  const outcome = compose(no("One\n"), path("a", path(0, fail({ message: "Two", cycle }))));
  const caller = () => assert("Order can ship", outcome);
  let error!: InvariantError;
  try {
    caller();
  } catch (thrown) {
    error = thrown as InvariantError;
  }
  expect(error).toBeInstanceOf(InvariantError);
  expect(error.message).toBe("Invariant not satisfied: Order can ship\n - One\\n\n - At a -> 0: Two");
  expect(error.stack).toMatch(/^InvariantError: [^]*Two\n +at caller/);
  expect([error.title, error.outcome, error.info]).toEqual(["Order can ship", outcome, display(outcome).info]);
  const json = JSON.parse(JSON.stringify(error));
  expect(json.info.paths["a.0"][0].cycle.big).toBe("1");
  expect([error, json, new Error("x"), null].map(isInvariantError)).toEqual([true, false, false, false]);
});

const loose = (fn: unknown) => fn as (...args: unknown[]) => unknown;

test.each<[unknown, unknown[], RegExp]>([
  [fail, ["text"], /Write fail/],
  [fail, [{ reason: "x" }], /Write fail/],
  [compose, [success(), true], /Argument 2 of compose/],
  [compose, [[success()]], /spread it/],
  [compose, [{ version: 1, errors: [] }], /must be an outcome/],
  [path, [["a"], success()], /a key or an index/],
  [path, ["a", success], /needs an outcome/],
  [path, ["a", success(), no("Lost")], /Too many/],
  [ifExists, [undefined, success()], /needs a function/],
  [ifExists, [1, () => true], /must return an outcome/],
  [ifExists, [1, () => Promise.reject(new Error("Late"))], /not a promise/],
  [assert, [no("x")], /Write assert/],
  [assert, ["Name", success(), no("Lost")], /Write assert/],
  [assert, ["Name", false], /needs an outcome/],
  [display, [undefined], /needs a tryValidate result or an outcome/],
  [display, [JSON.parse(JSON.stringify(tryValidate(1, isString)))], /not a copy/],
])("mistake %# is a RuleError", (fn, args, message) => {
  expect(() => loose(fn)(...args)).toThrow(RuleError);
  expect(() => loose(fn)(...args)).toThrow(message);
});

import { arrayOf } from "@inv/array-of";
import { tryValidateAsync } from "@inv/async";
import { check } from "@inv/check";
import { createValidator, RuleError, testValue, tryValidate, validateValue } from "@inv/core";
import { invariant } from "@inv/invariant";
import { isString } from "@inv/is-string";
import { ValidationError, validationResult } from "@inv/protocol";
import { checkConformance } from "@inv/testing";
import { expect, test, vi } from "vitest";
import { tester } from "./index.js";

test("tester passes what its predicate does", () =>
  checkConformance(
    tester((n) => n === 4),
    {
      accepts: [4, undefined, null],
      rejects: [5, "4"],
      code: "tester",
      message: "Value is not valid",
    },
  ));

test("tester reads a result by its truthiness, and never as a new value", () => {
  expect(
    validateValue(
      "a1",
      tester((text) => text.match(/\d/)),
    ),
  ).toBe("a1");
  expect(
    testValue(
      "a",
      tester(() => undefined),
    ),
  ).toBe(false);
});

test("tester takes a message, or a function of the value", () => {
  expect(
    tryValidate(
      5,
      tester(() => false, "Must be even"),
    ).errors?.[0]?.message,
  ).toBe("Must be even");
  expect(
    tryValidate(
      5,
      tester(
        () => false,
        (n) => `Must not be a ${typeof n}`,
      ),
    ).errors?.[0]?.message,
  ).toBe("Must not be a number");
});

test("tester calls its predicate once, with the context, and only on a present value that got that far", () => {
  const predicate = vi.fn(() => false);
  const input = { a: "x", b: null, c: 42 };
  const rule = [isString, tester(predicate)];
  createValidator({ a: rule, b: rule, c: rule }).try(input, { data: 7 });
  expect(predicate.mock.calls).toEqual([["x", { parent: input, ancestors: [input], path: ["a"], data: 7 }]]);
});

test("tester reports a thrown ValidationError, and lets other exceptions through", () => {
  const throwing = (thrown: unknown) =>
    tester(() => {
      throw thrown;
    });
  expect(tryValidate(1, throwing(new ValidationError("Must be free"))).errors?.[0]?.message).toBe("Must be free");
  expect(() => tryValidate(1, throwing(new SyntaxError()))).toThrow(SyntaxError);
});

test("tester waits for a promise in an async run, and refuses one in a sync run", async () => {
  const isFree = tester(async (name) => name !== "taken");
  expect((await tryValidateAsync("free", isFree)).ok).toBe(true);
  expect((await tryValidateAsync("taken", isFree)).ok).toBe(false);
  expect(() =>
    tryValidate(
      "free",
      tester(() => Promise.reject(new Error("Late"))),
    ),
  ).toThrow(RuleError);
});

test("tester reads well beside a tick", () => {
  const testers = [undefined, "Name is taken", "Must be free"].map((message) => tester(() => true, message));
  const titles = check(invariant("Name is usable", testers), "ada").children.map(({ title }) => title);
  expect(titles).toEqual(["Value is valid", "Value is valid", "Must be free"]);
});

test("tester refuses what is no predicate", () => {
  expect(() => tester(undefined as never)).toThrow(RuleError);
  expect(() => tester(isString as never)).toThrow(RuleError);
  expect(() => tester(arrayOf as never)).toThrow(RuleError);
  expect(() => tester(() => true, 5 as never)).toThrow(RuleError);
  expect(() => tryValidate(1, tester as never)).toThrow(RuleError);
});

test("tester never takes a returned error or result for a pass", async () => {
  const error = new ValidationError("Must be free");
  const mistake = "At name: The predicate of tester returned an error or a result; use it as a rule, without tester()";
  for (const result of [error, validationResult({ errors: [error] })]) {
    expect(() => tryValidate({ name: "a" }, { name: tester(() => result) })).toThrow(new RuleError(mistake));
    await expect(tryValidateAsync({ name: "a" }, { name: tester(async () => result) })).rejects.toThrow(mistake);
  }
  const isTruthy = tester((value) => value);
  expect(testValue(error, isTruthy)).toBe(true);
});

test("a code and params of its own let a catalog translate it", () => {
  const options = { code: "divisible", message: "Must be even", params: { by: 2 } };
  const even = tester((n) => n % 2 === 0, options);
  const messages = { divisible: "Muss durch {by} teilbar sein", tester: "Ungültig" };
  expect(tryValidate(3, even).errors).toMatchObject([options]);
  expect(tryValidate(3, even, { messages }).errors).toMatchObject([{ message: "Muss durch 2 teilbar sein" }]);
  return checkConformance(even, { accepts: [2], rejects: [3], code: "divisible", message: "Must be even" });
});

test.for([
  [{}, "tester", "Ungültig"],
  [{ message: "Must be even" }, "tester", "Must be even"],
  [{ code: "even" }, "even", "Value is not valid"],
  [{ code: "even", message: (n) => `Must not be odd like ${typeof n}s` }, "even", "Must not be odd like numbers"],
])("the options %o give the code %s", ([options, code, message]) => {
  const rule = tester(() => false, options);
  expect(tryValidate(3, rule, { messages: { tester: "Ungültig" } }).errors).toMatchObject([{ code, message }]);
});

test.for([{ mesage: "a" }, { code: "" }, { code: 1 }, { params: [] }, { message: 1 }, isString, [], null])(
  "bad options %# are a mistake",
  (options) => {
    expect(() => tester(() => true, options as never)).toThrow(RuleError);
  },
);

test("a Standard Schema's failure is a mistake, and a record with issues is not", () => {
  const issues = [{ message: "Expected a number" }];
  for (const result of [{ issues }, { value: 1, typed: false, issues }, Object.assign([...issues], { issues })]) {
    expect(() =>
      tryValidate(
        1,
        tester(() => result),
      ),
    ).toThrow("returned a failed result; return !result.issues");
  }
  for (const result of [{ value: 1 }, { issues: [] }, { name: "inv", issues }]) {
    expect(
      tryValidate(
        1,
        tester(() => result),
      ).ok,
    ).toBe(true);
  }
});

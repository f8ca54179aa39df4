import { tryValidateAsync } from "@inv/async";
import { compile } from "@inv/compile";
import { RuleError, tryValidate, validateValue } from "@inv/core";
import { formatPath } from "@inv/protocol";
import { expect, test, vi } from "vitest";
import { fromStandardSchema, type StandardSchema } from "./index.js";

const ruleFor = (validate: StandardSchema["~standard"]["validate"]) =>
  fromStandardSchema({ "~standard": { version: 1, vendor: "other", validate } });

test("issues keep their messages and whole paths, in every engine", async () => {
  const issues = [{ message: "Deep", path: ["a", { key: 0 }] }, { message: "Here" }];
  const rules = { outer: ruleFor(() => ({ issues })) };
  const input = { outer: { a: ["x"] } };
  for (const { errors } of [
    tryValidate(input, rules),
    compile(rules).try(input),
    await tryValidateAsync(input, rules),
  ]) {
    expect(errors).toMatchObject([
      { message: "Deep", path: ["outer", "a", 0], value: "x", code: "fromStandardSchema", params: { vendor: "other" } },
      { message: "Here", path: ["outer"], value: input.outer },
    ]);
  }
});

test("a key that is no property's stays out of the path", () => {
  const rule = ruleFor(() => ({ issues: [{ message: "No", path: [{ key: { secret: 1 } }, null] as never }] }));
  expect(formatPath(tryValidate(new Map(), rule).errors![0]!.path)).toBe("(entry) -> (entry)");
});

test("empty issues are a failure", () => {
  const rule = ruleFor(() => ({ value: 1, issues: [] }));
  expect(tryValidate(1, rule).errors).toMatchObject([{ message: "Value is not valid" }]);
});

test("too many issues end the run at the limit", () => {
  const rule = ruleFor(() => ({ issues: Array(10).fill({ message: "No" }) }));
  const { errors } = tryValidate(1, rule, { maxErrors: 2 });
  expect(errors!.map(({ code }) => code)).toEqual(["fromStandardSchema", "fromStandardSchema", "tooManyErrors"]);
});

test("the schema sees missing values, and nothing else but the value", () => {
  const validate = vi.fn((value: unknown) => ({ value: value === null ? "filled" : value }));
  const rule = ruleFor(validate);
  expect(validateValue({ b: null }, { a: rule, b: rule })).toStrictEqual({ b: "filled" });
  expect(validate.mock.calls).toEqual([[undefined], [null]]);
});

test.each([false, undefined, new Error("data")])("an output of %s is taken as it is", (value) => {
  const rule = ruleFor(() => ({ value }));
  expect(validateValue(1, rule)).toBe(value);
});

test("an async schema needs an async run", async () => {
  const rule = ruleFor(async () => ({ issues: [{ message: "Late", path: ["a"] }] }));
  expect((await tryValidateAsync({}, rule)).errors).toMatchObject([{ message: "Late", path: ["a"] }]);
  expect(() => tryValidate({}, rule)).toThrow(/use @inv\/async/);
});

test("a schema may be a function", () => {
  const standard = { version: 1 as const, vendor: "other", validate: () => ({ value: 2 }) };
  expect(validateValue(1, fromStandardSchema(Object.assign(() => {}, { "~standard": standard })))).toBe(2);
});

test("what is not a Standard Schema is a mistake", () => {
  for (const schema of [undefined, {}, { "~standard": { version: 2, validate: () => ({}) } }]) {
    expect(() => fromStandardSchema(schema as never)).toThrow(RuleError);
  }
  const broken = ruleFor(() => true as never);
  expect(() => tryValidate(1, broken)).toThrow(/must return \{ value \} or \{ issues \}/);
});

import { arrayOf } from "@inv/array-of";
import { compile } from "@inv/compile";
import { isString } from "@inv/is-string";
import { defineCombinator, sameValue } from "@inv/protocol";
import { required } from "@inv/required";
import { trim } from "@inv/trim";
import { describe, expect, test, vi } from "vitest";
import { createValidator, tryValidate } from "../index.js";

describe.each([createValidator, compile])("%o", (make) => {
  test.each(["validate", "try", "test"])("its %s as an array's callback names the mend", (method) => {
    const run = make(isString)[method];
    expect(() => ["a"].map(run)).toThrow("An array's index was given as options; wrap the method");
    expect(() => run("a", 0)).toThrow("Options must be one object");
  });

  test("its functions work unbound", () => {
    const { validate, try: attempt, test: passes } = make([required, trim]);
    expect([validate(" a "), attempt(" a "), passes(" a "), passes(1)]).toEqual([
      "a",
      { ok: true, value: "a" },
      true,
      false,
    ]);
    expect(() => validate(null)).toThrow("Required value is missing");
  });

  test("it prepares its rules once", () => {
    const build = vi.fn(sameValue);
    const validator = make(defineCombinator({ code: "spy", children: [{ rules: isString }], build }));
    expect([validator.test("a"), validator.test(1), validator.try(1, {}).ok]).toEqual([true, false, false]);
    expect(build).toHaveBeenCalledOnce();
  });

  test("it is itself a rule", () => {
    const name = make([required, isString]);
    expect(tryValidate({ a: 1 }, { a: name, b: name }).errors.map(({ code }) => code)).toEqual([
      "isString",
      "required",
    ]);
  });

  test("a call's options go over its own", () => {
    const validator = make((_, { data }) => data, { data: "own", maxErrors: 1 });
    expect([validator.validate(1), validator.validate(1, { data: "call" }), validator.validate(1, {})]).toEqual([
      "own",
      "call",
      "own",
    ]);
    expect(validator.test(1, { data: "call" })).toBe(true);
  });

  test("a rule may call the validator that it stands in", () => {
    const validator = make(
      arrayOf((item) =>
        Array.isArray(item) ? validator.try(item).errors?.length : tryValidate(item, isString).errors?.[0],
      ),
    );
    expect(validator.try([[1, 2], "a"])).toEqual({ ok: true, value: [2, "a"] });
    expect(validator.try([1, [1], 1]).errors.map(({ path }) => path)).toEqual([[0], [2]]);
  });
});

import * as namespace from "node:path";
import { runInNewContext } from "node:vm";
import { arrayOf } from "@inv/array-of";
import { compile } from "@inv/compile";
import { defaultTo } from "@inv/default-to";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { isFunction } from "@inv/is-function";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { defineValidator, validationResult, virtualProperty } from "@inv/protocol";
import { required } from "@inv/required";
import { trim } from "@inv/trim";
import { describe, expect, test, vi } from "vitest";
import { createValidator, rules, tryValidate, ValidationError } from "../index.js";

const ENGINES = {
  tryValidate,
  createValidator: (value, rules, options) => createValidator(rules, options).try(value),
  compile: (value, rules, options) => compile(rules, options).try(value),
};

describe.each(Object.entries(ENGINES))("through %s", (_, run) => {
  const problems = (...args) =>
    run(...args).errors?.map(({ path, message }) => `${path.map(String).join(".")}: ${message}`);

  describe("a list", () => {
    test("hands each rule the last one's output, and stops at the first failure", () => {
      const lookUp = vi.fn();
      expect(run(" a ", [trim, (text) => text + "b"])).toEqual({ ok: true, value: "ab" });
      expect(problems(42, [isString, lookUp])).toEqual([": Must be a string"]);
      expect(lookUp).not.toHaveBeenCalled();
    });

    test("flattens, drops null and false, and accepts anything when empty", () => {
      expect(problems(7, [null, [false, [isString]]])).toEqual([": Must be a string"]);
      expect(problems(7, rules(required, isString))).toEqual([": Must be a string"]);
      expect(run(7, [])).toEqual({ ok: true, value: 7 });
    });

    test("skips a missing value, and judges required at its end", () => {
      expect(run(null, [isString, { a: required }])).toEqual({ ok: true, value: null });
      expect(run(undefined, [required, defaultTo(1)]).value).toBe(1);
      expect(problems("", [required, emptyAsMissing, isString])).toEqual([": Required value is missing"]);
    });
  });

  describe("an object literal", () => {
    test("checks every property, with undeclared keys first", () => {
      expect(problems({ b: 1, a: 1, z: 1 }, { a: isString, b: isString, c: required })).toEqual([
        ": Encountered an unexpected property 'z'",
        "a: Must be a string",
        "b: Must be a string",
        "c: Required value is missing",
      ]);
    });

    test.each([
      ["timout", "timeout"],
      ["TIMEOUT", "timeout"],
      ["tiemout", "timeout"],
      ["timeouts", "timeout"],
      ["nmae", "name"],
      ["user_id", "userId"],
      ["colour", undefined],
      ["x", undefined],
      ["time", undefined],
    ])("for the key %s suggests %s", (key, suggestion) => {
      const [error] = run({ [key]: 1 }, { timeout: [], name: [], userId: [], y: [], [Symbol.iterator]: [] }).errors;
      expect([error.code, error.params]).toEqual(["unexpectedProperty", { key, suggestion }]);
    });

    test("does not suggest a key that is there", () => {
      expect(run({ timout: 1, timeout: 1 }, { timeout: [] }).errors[0].params.suggestion).toBeUndefined();
    });

    test("takes instances, prototype-less objects, namespaces, the environment and other realms", () => {
      class Tagged {
        get [Symbol.toStringTag]() {
          return "Sum of money";
        }
      }
      for (const value of [new Tagged(), Object.create(null), namespace, process.env, runInNewContext("({})")]) {
        expect(run(value, allowExtraProperties({})).value).toBe(value);
      }
    });

    test("refuses the built-in kinds", () => {
      const generator = (function* () {})();
      const kinds = [
        [],
        new Date(),
        new Map(),
        new Set(),
        Promise.resolve(),
        /x/,
        new Uint8Array(1),
        generator,
        new Intl.Locale("en"),
      ];
      for (const value of [...kinds, runInNewContext("new Map()"), () => {}, "text", 0]) {
        expect(run(value, {}).errors).toMatchObject([{ code: "isObject", message: "Must be an object" }]);
      }
    });

    test("counts a name of Object.prototype only as an own key, even one that was added later", () => {
      expect(problems({ constructor: 1 }, { a: isString })).toEqual([
        ": Encountered an unexpected property 'constructor'",
      ]);
      expect(run({}, { toString: isString }).ok).toBe(true);
      expect(problems({ toString: 1 }, { toString: isString })).toEqual(["toString: Must be a string"]);
      Object.prototype.isAdmin = true;
      try {
        expect(problems({}, { isAdmin: required })).toEqual(["isAdmin: Required value is missing"]);
      } finally {
        delete Object.prototype.isAdmin;
      }
    });

    test("checks symbol keys, inherited getters and wide objects", () => {
      expect(problems({}, { [Symbol.iterator]: [required, isFunction] })).toEqual([
        "Symbol(Symbol.iterator): Required value is missing",
      ]);
      const keys = Array.from({ length: 300 }, (_, index) => `key${index}`);
      const wide = Object.fromEntries(keys.map((key) => [key, { n: isNumber }]));
      const value = Object.fromEntries(keys.toReversed().map((key) => [key, { n: key === "key299" ? "" : 1 }]));
      expect(problems({ ...value, other: 1 }, wide)).toEqual([
        ": Encountered an unexpected property 'other'",
        "key299.n: Must be a number",
      ]);
    });
  });

  describe("the output", () => {
    test("is the input where nothing changed, and a copy along the changed paths", () => {
      const input = Object.freeze({ same: Object.freeze({ a: "a" }), changed: Object.freeze([" b "]) });
      expect(run(input, { same: { a: trim }, changed: [] }).value).toBe(input);
      const { value } = run(input, { same: { a: trim }, changed: arrayOf(trim), absent: trim });
      expect(value).toStrictEqual({ same: { a: "a" }, changed: ["b"] });
      expect(value.same).toBe(input.same);
    });

    test("of a changed instance is a plain object with its own and its declared keys", () => {
      class User {
        name = " Ada ";
        get id() {
          return 7;
        }
        get undeclared() {
          return 8;
        }
      }
      expect(run(new User(), { id: isNumber, name: trim }).value).toStrictEqual({ name: "Ada", id: 7 });
    });

    test("keeps __proto__ as an own key", () => {
      const { value } = run(JSON.parse('{"__proto__":{"a":1},"b":" "}'), allowExtraProperties({ b: trim }));
      const filled = run({}, { ["__proto__"]: defaultTo({ a: 1 }) }).value;
      for (const output of [value, filled]) {
        expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
        expect(Object.getOwnPropertyDescriptor(output, "__proto__").value).toEqual({ a: 1 });
      }
    });
  });

  describe("a function", () => {
    test("passes, converts, or fails in any of three ways", () => {
      const error = new ValidationError("Must differ");
      const raise = () => {
        throw error;
      };
      const shape = { a: raise, b: () => error, c: () => validationResult({ errors: [error, error] }) };
      expect(problems({ a: 1, b: 1, c: 1 }, shape)).toEqual(["a", "b", "c", "c"].map((key) => `${key}: Must differ`));
      expect(error.path).toEqual([]);
      expect(run(1, [() => {}, () => validationResult({}), (n) => n + 1]).value).toBe(2);
      expect(run(1, () => validationResult({ newValue: undefined }))).toStrictEqual({ ok: true, value: undefined });
    });

    test("gives errors whose paths go on from its own, and lead to their values", () => {
      const subErrors = [new ValidationError("Below", { path: ["x", virtualProperty("value")] })];
      const [error] = run(
        { a: { x: 5 } },
        { a: () => new ValidationError("Above", { path: ["y", "z"], subErrors }) },
      ).errors;
      expect([error.code, error.path, error.value]).toEqual(["custom", ["a", "y", "z"], undefined]);
      expect([error.subErrors[0].toJSON().path, error.subErrors[0].value]).toEqual([["a", "x", "(value)"], 5]);
    });

    test("gets a context that stays right after the call", () => {
      const contexts = [];
      const input = { name: " a ", list: [1, 2] };
      run(input, { name: trim, list: arrayOf((_, context) => void contexts.push(context)) }, { data: "data" });
      expect(contexts).toEqual(
        [0, 1].map((index) => ({
          parent: input.list,
          ancestors: [input.list, input],
          path: ["list", index],
          data: "data",
        })),
      );
    });

    test("lets its other exceptions through untouched", () => {
      const thrown = new RangeError("mine");
      const raise = () => {
        throw thrown;
      };
      expect(() => run({ a: 1 }, { a: raise })).toThrow(thrown);
    });

    test("may hand on a promise or an error that came in as data", () => {
      for (const value of [Promise.resolve(), new Error("data")]) expect(run(value, (same) => same).value).toBe(value);
    });
  });

  test("a validator whose test returns an error does not pass", () => {
    const mistaken = defineValidator({ code: "odd", message: "Must be odd", test: (_) => new ValidationError("No") });
    expect(problems({ a: 1 }, { a: mistaken })).toEqual(["a: Must be odd"]);
    expect(problems(1, mistaken)).toEqual([": Must be odd"]);
  });

  describe("limits", () => {
    test("maxErrors ends the run when it is exceeded", () => {
      const codes = (length) =>
        run(Array(length).fill(1), arrayOf(isString), { maxErrors: 2 }).errors.map(({ code }) => code);
      expect(codes(2)).toEqual(["isString", "isString"]);
      expect(codes(9)).toEqual(["isString", "isString", "tooManyErrors"]);
    });

    test("maxDepth counts objects and arrays", () => {
      const shape = { a: arrayOf({}) };
      expect(run({ a: [{}] }, shape, { maxDepth: 3 }).ok).toBe(true);
      expect(run({ a: [{}, {}] }, shape, { maxDepth: 2 }).errors).toMatchObject([
        {
          code: "tooDeep",
          message: "Too deep: must have no cycle and nest at most 2 levels, unless maxDepth is raised",
          path: ["a", 0],
          params: { limit: 2 },
        },
      ]);
    });

    test("deeply nested rules keep their paths", () => {
      const nest = (levels, inner, wrap) => (levels ? wrap(nest(levels - 1, inner, wrap)) : inner);
      const { errors } = run(
        nest(20, 1, (a) => ({ a })),
        nest(20, isString, (a) => ({ a })),
      );
      expect(errors).toMatchObject([{ code: "isString", path: Array(20).fill("a") }]);
    });
  });
});

test("a definition whose version is undefined has the default one", () => {
  const isOne = defineValidator({ version: undefined, code: "isOne", message: "Must be 1", test: (n) => n === 1 });
  expect([tryValidate(1, isOne).ok, tryValidate(2, isOne).ok]).toEqual([true, false]);
});

test.each(Object.entries(ENGINES))("%s does not read the value of an undeclared key", (_, run) => {
  const get = vi.fn();
  const input = Object.defineProperty({ a: "x", b: "y", c: "z" }, "extra", { get, enumerable: true });
  const shape = { a: isString, b: isString, c: isString };
  expect(run(input, shape).errors.map(({ code }) => code)).toEqual(["unexpectedProperty"]);
  expect(run(input, allowExtraProperties(shape)).ok).toBe(true);
  expect(get).not.toHaveBeenCalled();
});

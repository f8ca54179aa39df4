import { allOf } from "@inv/all-of";
import { across } from "@inv/across";
import { allowExtraProperties } from "@inv/allow-extra-properties";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { RuleError, tryValidate, ValidationError, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { defined } from "@inv/defined";
import { deprecated } from "@inv/deprecated";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { fallback } from "@inv/fallback";
import { fromForm } from "@inv/from-form";
import { hasMethod } from "@inv/has-method";
import { hasProperties } from "@inv/has-properties";
import { ignoreResult } from "@inv/ignore-result";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { keepValid } from "@inv/keep-valid";
import { lazy } from "@inv/lazy";
import { mapOf } from "@inv/map-of";
import { minLength } from "@inv/min-length";
import { not } from "@inv/not";
import { notNull } from "@inv/not-null";
import { partial } from "@inv/partial";
import { annotateErrors, combinator, defineCombinator, defineValidator, validationResult } from "@inv/protocol";
import type { Context, Loose, Options } from "@inv/protocol";
import { required } from "@inv/required";
import { stripExtraProperties } from "@inv/strip-extra-properties";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { trim } from "@inv/trim";
import { tupleOf } from "@inv/tuple-of";
import { variant } from "@inv/variant";
import { warn } from "@inv/warn";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import { describe, expect, test, vi } from "vitest";
import { fieldStates } from "./index.js";

const MISSING = { error: "Required value is missing", isRequired: true };
const optional = (value?: unknown) => ({ value, isRequired: false });
const needed = (value?: unknown) => ({ value, isRequired: true });
const wrong = (error: string, isRequired = false) => ({ error, isRequired });

function states(model: unknown, rules: Rules, options?: Options) {
  const { ok, fields, errors } = fieldStates(model, rules, options);
  return {
    ok,
    fields: fields as Loose,
    errors: errors.map((error) => `${error.toJSON().path.join(".")}: ${error.code}`),
  };
}

const fieldsOf = (model: unknown, rules: Rules): Loose => states(model, rules).fields;

describe("shape", () => {
  test("mirrors nested objects, and arrays of objects and of scalars", () => {
    const rules = {
      address: { street: [required, isString], floor: toNumber },
      lines: arrayOf({ sku: required }),
      tags: arrayOf([required, isString]),
    };
    expect(states({ address: { floor: "3" }, lines: [{ sku: 1 }, {}], tags: ["a", , 7] }, rules)).toStrictEqual({
      ok: false,
      fields: {
        address: { street: MISSING, floor: optional(3) },
        lines: { item0: { sku: needed(1) }, item1: { sku: MISSING } },
        tags: { item0: needed("a"), item1: MISSING, item2: wrong("Must be a string", true) },
      },
      errors: [],
    });
  });

  test.each([undefined, null, {}, { a: null }])("mirrors the rules where the model is %j", (model) => {
    expect(
      states(model, { a: { b: { c: required }, list: arrayOf(required), pair: tupleOf([required, []]) } }),
    ).toEqual({
      ok: true,
      fields: { a: { b: { c: needed() }, list: {}, pair: { item0: needed(), item1: optional() } } },
      errors: [],
    });
  });

  test("rules without parts are one leaf", () => {
    expect(fieldsOf(" a ", [required, trim])).toEqual(needed("a"));
  });

  test("a value is the field's output, unless that is thrown away", () => {
    const model = Object.freeze({ a: " a ", b: " b " });
    expect(fieldsOf(model, [{ a: trim, c: defaultTo(1) }, ignoreResult({ b: trim })])).toEqual({
      a: optional("a"),
      b: optional(" b "),
      c: optional(1),
    });
  });

  test("items have fields though an earlier rule on the array failed", () => {
    expect(states({ tags: ["a"] }, { tags: [minLength(2), arrayOf(required)] })).toEqual({
      ok: false,
      fields: { tags: { item0: needed("a") } },
      errors: ["tags: minLength"],
    });
  });

  test("a huge array that was refused gets fields for its first items only", () => {
    const fields = fieldsOf(Array(2 ** 32 - 1), [tester(() => false), arrayOf(required)]);
    expect(Object.keys(fields)).toHaveLength(1000);
  });

  test("tuples, dictionaries and maps", () => {
    expect(fieldsOf([1], tupleOf([isNumber, required]))).toEqual({ item0: optional(1), item1: MISSING });
    expect(states({ a: 1, bb: "x" }, anyProperty({ key: minLength(2), value: [required, isNumber] }))).toEqual({
      ok: false,
      fields: {
        a: wrong(tryValidate("a", minLength(2)).errors![0]!.message, true),
        bb: wrong("Must be a number", true),
      },
      errors: ["a.(key): minLength"],
    });
    expect(fieldsOf(new Map([["a", { n: 1 }]]), mapOf({ value: { n: required } }))).toEqual({ a: { n: needed(1) } });
  });

  test("rests, and the properties of an instance", () => {
    const rest = { rest: isNumber };
    const NAN = wrong("Must be a number");
    expect(fieldsOf({ a: 1, x: "" }, allowExtraProperties({ a: required }, rest))).toEqual({ a: needed(1), x: NAN });
    expect(fieldsOf([1, ""], tupleOf([required], rest))).toEqual({ item0: needed(1), item1: NAN });
    expect(fieldsOf(new Error("m"), hasProperties({ message: isNumber, code: required }))).toEqual({
      message: NAN,
      code: MISSING,
    });
  });

  test("special keys stay own keys", () => {
    const model = JSON.parse('{ "__proto__": 1 }');
    for (const rules of [{ ["__proto__"]: isString }, anyProperty({ value: isString })]) {
      const fields = fieldsOf(model, rules);
      expect(Object.getPrototypeOf(fields)).toBe(Object.prototype);
      expect(Object.entries(fields)).toEqual([["__proto__", wrong("Must be a string")]]);
    }
    const key = Symbol("key");
    expect(fieldsOf({}, { a: { toString: isString }, [key]: required })).toEqual({
      a: { toString: optional() },
      [key]: MISSING,
    });
  });

  test("fields may be named like the parts of a state", () => {
    expect(fieldsOf({ error: 1 }, { error: isString, value: required })).toEqual({
      error: wrong("Must be a string"),
      value: MISSING,
    });
  });
});

describe("isRequired", () => {
  test.each<[string, Rules, boolean]>([
    ["required", required, true],
    ["defined", defined, true],
    ["notNull", notNull, false],
    ["required with a default", [required, defaultTo("x")], false],
    ["required with a factory", [required, defaultTo(() => "x")], false],
    ["required after emptyAsMissing", [emptyAsMissing, required], true],
    ["withMessage", withMessage("m", required), true],
    ["withMessage before a default", [withMessage("m", required), defaultTo("x")], false],
    ["when that holds", when(() => true, required), true],
    ["when that does not", when(() => false, required), false],
    ["otherwise", when(() => false, [], required), true],
    ["when under withMessage", withMessage("m", [isString, when(() => true, required)]), true],
    ["withMessage under when", when(() => false, withMessage("m", required)), false],
    ["when after a type check", [isString, when(() => true, required)], true],
    ["either, in all branches", either([[required, isString], required]), true],
    ["either, in one branch", either([[required, isString], isNumber]), false],
    ["lazy", lazy(() => required), true],
    ["an easy wrapper", combinator((v, apply) => validationResult(apply(v, required)), { wraps: required }), true],
  ])("%s, whatever the value", (_, rules, isRequired) => {
    for (const a of [undefined, null, "text", "", 7])
      expect(fieldsOf({ a }, { a: rules }).a.isRequired).toBe(isRequired);
    expect(fieldsOf({}, { absent: { a: rules } }).absent.a.isRequired).toBe(isRequired);
  });

  test("nothing is required under partial", () => {
    expect(fieldsOf({ a: 1 }, partial({ a: required, b: required }))).toEqual({ a: optional(1), b: optional() });
  });

  test("conditions read the parent, the root and the caller's data", () => {
    const rules = {
      lines: arrayOf({
        note: when((_, { parent }) => parent.gift, required),
        weight: when((_, { ancestors }) => ancestors.at(-1).ships, required),
      }),
      address: { zip: when((_, { parent, ancestors, data }) => !parent.box && ancestors[1].ships && data, required) },
    };
    const lines = [{ gift: true, note: "Hi" }, { weight: 2 }];
    expect(states({ ships: true, lines }, rules, { data: true }).fields).toEqual({
      lines: { item0: { note: needed("Hi"), weight: MISSING }, item1: { note: optional(), weight: needed(2) } },
      address: { zip: needed() },
    });
    expect(fieldsOf({ lines }, rules)).toMatchObject({ lines: { item1: { weight: optional(2) } } });
  });

  test.each([undefined, null, "text", 7])("calls a predicate once where the value is %j", (a) => {
    const predicate = vi.fn(() => true);
    const message = vi.fn(() => "m");
    const rules = { a: withMessage(message, withMessage("inner", [isString, when(predicate, required)])) };
    const { ok, fields } = states({ a }, rules);
    expect(fields.a.isRequired).toBe(true);
    expect(predicate).toHaveBeenCalledTimes(1);
    expect(message).toHaveBeenCalledTimes(ok ? 0 : 1);
  });

  test("calls no factory, function rule or check of a user's just to find out", () => {
    const [factory, lookUp, check] = [vi.fn(() => "x"), vi.fn(), vi.fn(() => true)];
    const seeing = defineValidator({ code: "c", message: "m", test: check, seesMissing: true, impure: true });
    fieldsOf({ a: "a", b: "b", c: "c" }, { a: defaultTo(factory), b: [defaultTo("x"), lookUp], c: seeing });
    expect([factory, lookUp, check].map((fn) => fn.mock.calls.length)).toEqual([0, 1, 1]);
  });

  test("follows a condition on the object though another field failed", () => {
    const isBusiness = vi.fn((model: Loose) => model.business);
    const rules = [{ name: required, vat: isString }, when(isBusiness, { vat: required, duns: required })];
    expect(fieldsOf({ business: true }, rules)).toEqual({ name: MISSING, vat: needed(), duns: needed() });
    expect(isBusiness).toHaveBeenCalledTimes(1);
    expect(fieldsOf({ name: "A" }, rules)).toEqual({ name: needed("A"), vat: optional(), duns: optional() });
    expect(fieldsOf({ name: "A", business: true }, rules)).toMatchObject({ vat: MISSING });
  });

  test("does not ask a condition that decides no field", () => {
    const predicate = vi.fn();
    fieldsOf({ b: 7 }, { a: when(predicate, isString), b: [isString, when(predicate, minLength(1))] });
    expect(predicate).not.toHaveBeenCalled();
  });

  test("an exception counts only from a call that validation itself makes", () => {
    const zip = when((_, { parent }: Context) => parent.country.code === "US", required);
    expect(fieldsOf({}, { address: { zip } })).toEqual({ address: { zip: optional() } });
    expect(() => fieldsOf({ address: {} }, { address: { zip } })).toThrow(TypeError);
  });
});

describe("alternatives", () => {
  const pay = variant("by", { card: { number: required }, bank: { iban: required } });

  test("variant has its tag and the selected branch", () => {
    expect(fieldsOf({ by: "card" }, pay)).toEqual({ by: needed("card"), number: MISSING });
    expect(fieldsOf({ by: "?" }, pay)).toEqual({ by: wrong("Must be one of: 'card', 'bank'", true) });
    expect(fieldsOf({}, { pay })).toEqual({ pay: { by: needed() } });
    expect(fieldsOf({ by: "bank" }, [{ a: required }, pay])).toEqual({
      a: MISSING,
      by: needed("bank"),
      iban: needed(),
    });
  });

  test("so has one whose tags are numbers or booleans", () => {
    const rules = variant("v", [
      [1, { a: required }],
      [true, { b: required }],
    ]);
    expect(fieldsOf({ v: true }, rules)).toEqual({ v: needed(true), b: MISSING });
  });

  test("either takes its states from the branch that passed", () => {
    const contact = either([{ email: required, id: toNumber }, { phone: required }]);
    expect(fieldsOf({ phone: "1" }, contact)).toEqual({
      email: optional(),
      id: optional(),
      phone: needed("1"),
    });
  });

  test("with no branch taken, only what all require is required", () => {
    const contact = either([
      { name: required, email: required },
      { name: required, phone: required },
    ]);
    expect(states({ name: "A" }, contact)).toEqual({
      ok: false,
      fields: { name: needed("A"), email: optional(), phone: optional() },
      errors: [": either"],
    });
  });

  test("a scalar or an object is a leaf until it is an object", () => {
    const rules = { a: [required, either([isString, { name: required }])] };
    expect(fieldsOf({}, rules).a).toEqual(MISSING);
    expect(fieldsOf({ a: "x" }, rules).a).toEqual(needed("x"));
    expect(fieldsOf({ a: {} }, rules).a).toEqual({ name: MISSING });
  });

  test("what not() excludes is no field", () => {
    expect(states({ a: 1, b: 1 }, [allowExtraProperties({ a: isNumber }), not({ a: required, b: required })])).toEqual({
      ok: false,
      fields: { a: optional(1) },
      errors: [": not"],
    });
  });
});

describe("recursion", () => {
  const tree: Rules = { name: required, next: lazy(() => tree) };
  const chain = (length: number, end: object = { name: 1 }): object =>
    Array.from({ length }).reduce<object>((next) => ({ name: 1, next }), end);

  test("follows the model, and gives one blank level after it", () => {
    expect(fieldsOf(chain(1, {}), tree)).toEqual({
      name: needed(1),
      next: { name: MISSING, next: { name: needed(), next: optional() } },
    });
  });

  test("ends on rules that make new references for ever", () => {
    const endless = (): Rules => ({ next: lazy(() => endless()) });
    expect(states({}, endless()).ok).toBe(true);
  });

  test("follows the model where an earlier rule failed, even round a cycle", () => {
    const node: Rules = { name: required, kids: [minLength(2), arrayOf(lazy(() => node))] };
    const model: Loose = { name: 1, kids: [{ name: 2, kids: [{ name: 3, kids: [] }] }] };
    model.kids[0].kids[0].kids.push(model, model);
    expect(fieldsOf(model, node).kids.item0.kids.item0.name).toEqual(needed(3));
  });

  test("a recursive union is linear, and shared results keep their fields", () => {
    const next = lazy(() => union);
    const union: Rules = either([
      { next, name: isString },
      { next, name: [required, isNumber] },
    ]);
    expect(fieldsOf(chain(40), union).next.next.next.name).toEqual(needed(1));
    expect(states(chain(40, { name: true }), union).ok).toBe(false);
  });

  test("takes all the depth that the default limit allows", () => {
    expect(states(chain(499), tree)).toMatchObject({ ok: true, errors: [] });
  });

  test("too deep a model, or a cycle, is an error", () => {
    const cycle: Loose = { name: 1 };
    cycle.next = cycle;
    const wrapped: Rules = { next: when(() => true, allOf([either([isString, lazy(() => wrapped)])])) };
    for (const rules of [tree, wrapped]) {
      for (const model of [chain(100_000), cycle]) {
        for (const options of [undefined, { maxDepth: Infinity }]) {
          expect(fieldStates(model, rules, options).errors.map(({ code }) => code)).toEqual(["tooDeep"]);
        }
      }
    }
  });
});

describe("third-party combinators", () => {
  const item = [required, isString];

  test("a staged one", () => {
    const first = defineCombinator({
      code: "first",
      children: [{ rules: item, part: 0 }],
      build:
        ({ children }) =>
        (value, scope) => {
          const inner = scope.enter(value);
          inner.key = 0;
          children[0]!.run(value[0], inner);
          return value;
        },
    });
    expect(fieldsOf({ a: [7], b: ["x"] }, { a: first, b: first, c: first })).toEqual({
      a: { item0: wrong("Must be a string", true) },
      b: { item0: needed("x") },
      c: { item0: needed() },
    });
  });

  test("a staged condition, which is asked once", () => {
    const predicate = vi.fn((_: unknown, { parent }: Context) => parent.on);
    const a = defineCombinator({
      code: "onlyIf",
      children: [{ rules: required }],
      build:
        ({ children }) =>
        (value, scope) =>
          scope.call(predicate, value) ? children[0]!.run(value, scope) : value,
    });
    expect([true, false].map((on) => fieldsOf({ on, a: 1 }, { a }).a)).toEqual([needed(1), optional(1)]);
    expect(predicate).toHaveBeenCalledTimes(2);
  });

  const keyed = combinator((list: unknown[], apply) =>
    validationResult({ errors: list.flatMap((each, index) => apply(each, item, index).errors) }),
  );
  const annotated = combinator((list: unknown[], apply) =>
    validationResult({
      errors: list.flatMap((each, index) =>
        annotateErrors({ pathSegments: [index], errors: apply(each, item).errors }),
      ),
    }),
  );

  test.each([keyed, annotated])("an easy one (%#)", (rule) => {
    expect(states({ list: ["a", 7, "a", undefined] }, { list: rule })).toEqual({
      ok: false,
      fields: {
        list: { item0: needed("a"), item1: wrong("Must be a string", true), item2: needed("a"), item3: MISSING },
      },
      errors: [],
    });
  });

  test("an easy one that annotates an absent key, or wraps an object", () => {
    const id = combinator((value, apply) =>
      validationResult({ errors: annotateErrors({ pathSegments: ["id"], errors: apply(value.id, required).errors }) }),
    );
    expect(fieldsOf({}, id)).toEqual({ id: MISSING });
    const wrapper = combinator((value, apply) => validationResult(apply(value, { a: required })));
    expect(fieldsOf({ extra: 1 }, wrapper)).toEqual({ a: MISSING });
  });
});

describe("undeclared keys", () => {
  test("are ignored at every level, and stop no later rule", () => {
    const rules = [{ a: { b: arrayOf(lazy(() => ({ c: isString }))) } }, tester(() => false)];
    expect(states({ x: 1, a: { x: 1, b: [{ x: 1 }] } }, rules).errors).toEqual([": tester"]);
  });

  test("decide no either, and count towards no limit", () => {
    expect(fieldsOf({ a: "1", x: 1 }, either([{ a: toNumber }, { a: isString, b: isNumber }])).a).toEqual(optional(1));
    expect(states({ x: 1, y: 1, z: 1 }, { a: required }, { maxErrors: 1 })).toEqual({
      ok: false,
      fields: { a: MISSING },
      errors: [],
    });
  });
});

describe("keys that another rule declares", () => {
  const easy = (rules: Rules) => combinator((value, apply) => validationResult(apply(value, rules)));
  const [email, phone] = [{ email: isString }, { phone: isNumber }];

  test.each<[string, Rules]>([
    ["either", either([email, phone])],
    ["lazy", either([lazy(() => email), lazy(() => phone)])],
    ["a wrapper", either([partial(email), withMessage("m", phone)])],
    ["a dictionary", either([email, anyProperty({ value: isNumber })])],
    ["a rest", either([email, allowExtraProperties({}, { rest: isNumber })])],
    ["hasProperties", either([email, hasProperties(phone)])],
    ["an easy combinator", either([email, easy(phone)])],
    ["two easy ones", either([easy(email), easy(phone)])],
  ])("do not slip through the other branch: %s", (_, rules) => {
    expect([states({ phone: "abc" }, rules).ok, states({ phone: 1 }, rules).ok]).toEqual([false, true]);
  });

  test("nor where the branches part further up", () => {
    const rules = either([{ to: arrayOf(email) }, { to: arrayOf(phone) }]);
    expect(states({ to: [{ phone: "abc", isOpen: true }] }, rules).ok).toBe(false);
    expect(states({ to: [{ phone: 1, isOpen: true }] }, rules).ok).toBe(true);
  });

  test("count only at their own place, and a map declares none for an object", () => {
    expect(states({ a: { phone: "abc" } }, { a: email, b: phone, phone: [] }).ok).toBe(true);
    expect(states({ isOpen: true }, either([email, mapOf({ value: isNumber })])).ok).toBe(true);
    expect(states({ isOpen: true }, either([easy(email), isString])).ok).toBe(true);
  });

  test("count under not", () => {
    const rules = [{ a: isNumber, b: isNumber }, not({ a: required })];
    expect([states({ a: 1, b: 1, x: 1 }, rules).ok, states({ a: 1, x: 1 }, rules).ok]).toEqual([true, false]);
  });

  test("are refused as validation would, unless they are stripped", () => {
    const pay = variant("by", { card: { number: required }, bank: { iban: required } });
    const model = { by: "card", number: 1, iban: 2 };
    expect(states(model, pay).errors).toEqual([": unexpectedProperty"]);
    expect(states(model, stripExtraProperties(pay)).ok).toBe(true);
  });
});

test("a rule that waits only in an async run does not wait here", () => {
  const rules = { a: hasMethod("close", { args: [] }) };
  expect(states({ a: { close: async () => {} } }, rules).ok).toBe(true);
  expect(states({ a: { close: () => Promise.reject(new Error("Late")) } }, rules).ok).toBe(true);
});

test("an error that keeps the index that was sent lands on the item that it is about", () => {
  const form = new URLSearchParams("rows[1].n=x&rows[2].n=2&rows[7].old=1");
  const rules = fromForm({ rows: arrayOf({ n: isString, old: deprecated("Old") }) });
  const strict = fromForm({ rows: arrayOf({ n: withMessage("m", toNumber), old: [] }) });
  expect(fieldsOf(form, strict).rows).toMatchObject({ item0: { n: wrong("m") }, item1: { n: optional(2) } });
  expect(fieldsOf(form, rules).rows.item2.old).toEqual({ ...optional("1"), warning: "Old" });
});

describe("warnings", () => {
  test("a leaf shows its first, beside its value or its error, and the result has them all", () => {
    const onWarning = vi.fn();
    const rules = { a: [deprecated("Old"), warn(isString)], b: [warn(isString), minLength(1)], c: [deprecated(), {}] };
    const options = { onWarning, messages: { isString: "Texte", minLength: "Court" } };
    const { fields, warnings } = fieldStates({ a: 1, b: [], c: {} }, rules, options);
    expect(fields).toStrictEqual({
      a: { ...optional(1), warning: "Old" },
      b: { ...wrong("Court"), warning: "Texte" },
      c: {},
    });
    expect(warnings!.map(({ path, code }) => `${String(path[0])} ${code}`)).toEqual([
      "a deprecated",
      "a isString",
      "b isString",
      "c deprecated",
    ]);
    expect(onWarning.mock.calls.flat()).toEqual(warnings);
  });

  test("there are none from a losing branch, or from asking what is required", () => {
    const rules = { a: either([[deprecated(), isString], isNumber]), b: warn(required) };
    expect(fieldStates({ a: 1, b: 1 }, rules)).toStrictEqual({
      ok: true,
      fields: { a: optional(1), b: optional(1) },
      errors: [],
    });
  });

  test("what only warns is not required, and keeps its fields", () => {
    expect(fieldsOf({ a: 1 }, warn({ a: required }))).toEqual({ a: optional(1) });
    expect(fieldsOf({ a: 1 }, warn(anyProperty({ value: isString })))).toEqual({
      a: { ...optional(1), warning: "Must be a string" },
    });
    expect(fieldsOf(["a", 1], keepValid(isString))).toEqual({
      item0: optional("a"),
      item1: { ...optional(1), warning: "Must be a string" },
    });
  });

  test("a fallback is the field's value, and its factory is not called just to find out", () => {
    const factory = vi.fn(() => "x");
    const rule = [fallback([required, isString], factory), required];
    expect(fieldsOf({ a: "a", b: 1 }, { a: rule, b: rule })).toEqual({
      a: optional("a"),
      b: { ...optional("x"), warning: "Must be a string" },
    });
    expect(factory).toHaveBeenCalledTimes(1);
  });
});

describe("rules that stand in many places", () => {
  const nest = (levels: number, wrap: (below: Rules) => Rules): Rules =>
    Array.from({ length: levels }).reduce<Rules>(wrap, required);
  const eightOf = (below: Rules): Rules => Object.fromEntries([..."abcdefgh"].map((key) => [key, below]));

  test("give a trillion blank fields, and an error lands on one of them alone", () => {
    const path = [..."hhhhhhhhhhhhhh"];
    const fields = fieldsOf({}, [nest(14, eightOf), () => new ValidationError("Here", { path })]);
    const at = (keys: string[]) => keys.reduce((group, key) => group[key], fields);
    expect(at(path)).toEqual(wrong("Here", true));
    expect([at(["g", ...path.slice(1)]), at([...path.slice(1), "g"])]).toEqual([needed(), needed()]);
  });

  test("do not double with each level of alternatives", () => {
    let field = fieldsOf({}, { a: nest(40, (below) => either([{ a: below }, { a: below, b: required }])) }).a;
    for (let level = 0; level < 40; level++) field = field.a;
    expect(field).toEqual(needed());
  });

  test("still ask a condition at each place", () => {
    const address = { zip: when((_, { ancestors }) => ancestors[1].ships, required) };
    const rows = Array.from({ length: 6000 }, (_, index) => ({ ships: index % 2 }));
    const { item5998, item5999 } = fieldsOf(rows, arrayOf({ address }));
    expect([item5998.address.zip, item5999.address.zip]).toEqual([optional(), needed()]);
  });

  test.each<[string, (shape: Rules) => Rules]>([
    ["as it is", (shape) => shape],
    ["in a list", (shape) => [[], shape]],
    ["under a wrapper", (shape) => stripExtraProperties(shape)],
  ])("20 references to one shape, %s, give one blank level", (_, wrap) => {
    const names = Array.from({ length: 20 }, (_, index) => `f${index}`);
    const each = (make: () => unknown): Loose => Object.fromEntries(names.map((name) => [name, make()]));
    const shape: Rules = { name: required, ...each(() => lazy(() => wrap(shape))) };
    const blank = { name: needed(), ...each(optional) };
    expect(fieldsOf({ name: "a" }, shape)).toEqual({ name: needed("a"), ...each(() => blank) });
  });

  test("20 shapes that all refer to one another stay small", () => {
    const shapes: Rules[] = Array.from({ length: 20 }, () =>
      Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`f${index}`, lazy(() => shapes[index]!)])),
    );
    expect(JSON.stringify(fieldsOf({}, shapes[0]!)).length).toBeLessThan(1_000_000);
  });
});

describe("errors", () => {
  test("one on a whole object or array is kept, and the fields stay", () => {
    const rules = {
      a: [required, { b: required }],
      c: { d: isString },
      e: arrayOf(isString),
      f: withMessage("m", { g: required }),
    };
    expect(states({ c: 7, e: "x", f: {} }, rules)).toEqual({
      ok: false,
      fields: { a: { b: needed() }, c: { d: optional() }, e: {}, f: { g: needed() } },
      errors: ["a: required", "c: isObject", "e: arrayOf", "f: withMessage"],
    });
  });

  test("a leaf shows its first, and its second is kept", () => {
    expect(states({ a: true }, { a: allOf([isString, isNumber]) })).toEqual({
      ok: false,
      fields: { a: wrong("Must be a string") },
      errors: ["a: isNumber"],
    });
  });

  test("one from inside a leaf, or with sub-errors, marks the leaf and is kept whole", () => {
    const inside = () => new ValidationError("Inside", { path: ["x"] });
    expect(states({ a: {}, b: true }, { a: inside, b: either([isString, isNumber]) })).toEqual({
      ok: false,
      fields: { a: wrong("Inside"), b: wrong("Must satisfy at least one of:") },
      errors: ["a.x: custom", "b: either"],
    });
  });

  test("one from a rule on the object lands on the field that it names", () => {
    const same = tester(({ a, b }) => a === b, "Must match");
    expect(fieldsOf({ a: 1, b: 2 }, across({ a: required, b: required }, ["a", "b"], same)).b).toEqual(
      wrong("Must match", true),
    );
    expect(states({}, [{ a: isString }, () => new ValidationError("m", { path: ["z"] })]).errors).toEqual([
      "z: custom",
    ]);
  });

  test("a limit is reported beside the fields, and bounds the items", () => {
    const model = { list: Array(200_000).fill(1), after: 1 };
    expect(states(model, { list: arrayOf(isString), after: required }, { maxErrors: 2 })).toEqual({
      ok: false,
      fields: {
        list: { item0: wrong("Must be a string"), item1: wrong("Must be a string"), item2: optional(1) },
        after: needed(1),
      },
      errors: ["list.2: tooManyErrors"],
    });
  });

  test("maxDepth limits the model, not the blank fields", () => {
    const rules = { a: { b: { c: required } } };
    expect(states({}, rules, { maxDepth: 1 })).toEqual({ ok: true, fields: { a: { b: { c: needed() } } }, errors: [] });
    expect(states({ a: {} }, rules, { maxDepth: 1 })).toMatchObject({ ok: false, errors: ["a: tooDeep"] });
  });

  test("catalogs reach both fields and errors", () => {
    const { fields, errors } = fieldStates(
      {},
      { a: required, b: [required, {}] },
      { messages: { required: "Requis" } },
    );
    expect([fields.a.error, errors[0]!.message]).toEqual(["Requis", "Requis"]);
  });

  test("a mistake in the rules or the call is a RuleError", () => {
    expect(() => fieldStates({}, { a: undefined } as never)).toThrow(RuleError);
    expect(() => fieldStates({}, required, isString as never)).toThrow(RuleError);
    expect(() => fieldStates({ a: 1 }, { a: tester(async () => true) })).toThrow("use @inv/async");
    expect(() => fieldStates({}, { a: { b: when(async () => true, required) } })).toThrow(
      "At a -> b: A function returned a promise",
    );
  });
});

import * as inv from "@inv/all";
import { describe, expect, test } from "vitest";
import { ENGINES, VIEWS } from "./views.js";

const { allOf, isNumber, isString, partial, required, toNumber } = inv;
const { stripExtraProperties: strip, allowExtraProperties: allow } = inv;

/** Twice, since plans are remembered and compiled on a later run. */
async function expectOutput(rules, value, expected) {
  for (const [name, view] of [...Object.entries(VIEWS), ...Object.entries(ENGINES)]) {
    const { ok, output } = await view(value, rules);
    expect(ok, name).toBe(true);
    if (output) expect(output[0], name).toStrictEqual(expected);
  }
}

async function expectFailure(rules, value, expected) {
  for (const [name, view] of [...Object.entries(VIEWS), ...Object.entries(ENGINES)]) {
    const { ok, paths = expected } = await view(value, rules);
    expect({ ok, paths }, name).toEqual({ ok: false, paths: expected });
  }
}

describe("a wrapper that is spread into an object", () => {
  const [base, other] = [{ name: isString }, { age: isNumber }];
  const wrappers = {
    strip,
    allow,
    partial,
    rest: (shape) => allow(shape, { rest: isString }),
    across: (shape) => inv.across(shape, Object.keys(shape), []),
    either: (shape) => inv.either([shape]),
    variant: (shape) => inv.variant("kind", { a: shape }),
    lazy: (shape) => inv.lazy(() => shape),
    withMessage: (shape) => inv.withMessage("Must fit", shape),
    hasProperties: inv.hasProperties,
    createValidator: inv.createValidator,
    compile: inv.compile,
    toStandardSchema: inv.toStandardSchema,
    easy: (shape) => inv.combinator((value, apply) => inv.validationResult(apply(value, shape)), { wraps: shape }),
  };

  async function expectMistake(rules) {
    for (const [name, view] of Object.entries({ ...VIEWS, toJsonSchema: () => inv.toJsonSchema(rules) })) {
      const thrown = await (async () => view({ name: "Ada" }, rules))().catch((error) => error);
      expect(thrown, name).toMatchObject({ name: "RuleError", message: expect.stringContaining("extend(") });
    }
  }

  test.each(Object.entries(wrappers))("is a RuleError in every view: %s", async (_, wrap) => {
    for (const rules of [required, [required, isNumber], { city: isString }, (value) => value, {}]) {
      await expectMistake({ ...wrap(base), age: rules });
    }
    await expectMistake({ age: required, ...wrap(base) });
    await expectMistake([required, { ...strip(other), ...wrap(base) }]);
    await expectMistake({ ...wrap(base), ...partial(other) });
    await expectMistake({ ...wrap(base), ...wrap(other) });
  });

  const NAMES = ["code", "params", "meta", "message", "title", "typeCheck", "jsonSchema", "rules", "options", "test"];
  test.each([...NAMES, "children", "build", "version", Symbol("key")])(
    "whatever the key is called: %s",
    async (key) => {
      for (const wrap of [strip, inv.createValidator]) {
        for (const rules of [isString, [required, isString], { id: [isString] }, inv.arrayOf(isString)]) {
          await expectMistake({ ...wrap(base), [key]: rules });
        }
      }
      await expectMistake({ [key]: isString, ...strip(base) });
    },
  );

  test("but a copy may change the marker's own fields", async () => {
    const changes = [
      { code: "user" },
      { title: "Is a user" },
      { message: () => "Must be a user" },
      { params: { limit: 1 } },
      { meta: { description: "A user" } },
      { jsonSchema: { type: "object" } },
      { children: [{ rules: base }] },
      { label: "A user", cache: new Map() },
      { "~standard": { version: 1, vendor: "inv", validate() {} } },
    ];
    for (const change of changes) await expectOutput({ ...strip(base), ...change }, { name: "Ada" }, { name: "Ada" });
    await expectOutput(inv.defineCombinator({ ...strip(base), helper() {} }), {}, {});
    const validator = inv.createValidator(base);
    await expectOutput(
      { ...validator, try: (value, options) => validator.try(value, options), compiled: true },
      {},
      {},
    );
    await expectOutput({ ...inv.arrayOf(isString) }, ["a"], ["a"]);
  });
});

describe("stripping an instance", () => {
  class User {
    name = "Ada";
    #secret = "hunter2";
    toJSON() {
      return { name: this.name, secret: this.#secret };
    }
  }

  test("with a toJSON gives a plain object, at any level", async () => {
    const [name, plain] = [{ name: isString }, { name: "Ada" }];
    await expectOutput(strip(name), new User(), plain);
    await expectOutput(strip([name, name]), new User(), plain);
    await expectOutput(strip(inv.arrayOf(name), { deep: true }), [new User()], [plain]);
    await expectOutput(strip(name), Object.defineProperty({ ...plain }, "toJSON", { value: () => "secret" }), plain);
  });

  test("with none, and nothing to drop, keeps it", async () => {
    const point = new (class Point {
      x = 1;
    })();
    for (const rules of [strip({ x: isNumber }), strip([{ x: isNumber }, { y: isNumber }])]) {
      for (const view of Object.values(ENGINES)) expect((await view(point, rules)).output[0]).toBe(point);
    }
  });
});

describe("literals in a row, of which the first strips", () => {
  const [a, b] = [{ a: toNumber }, { b: isNumber }];

  test.each([
    ["allOf of strips", allOf([strip(a), strip(b)])],
    ["a list of strips", [strip(a), required, strip(b)]],
    ["a list under strip", strip([a, b])],
    ["allOf under strip", strip(allOf([a, b]))],
    ["a later allow", [strip(a), allow(b)]],
    ["a later strict literal", [strip(a), { a: isNumber, ...b }]],
    ["a later when", strip([a, inv.when(() => true, [required, b])])],
    ["a later either", strip([a, inv.either([{ x: isNumber, z: required }, b])])],
    ["lazy", strip([inv.lazy(() => a), inv.lazy(() => b)])],
    ["prepared validators", [inv.createValidator(strip(a)), inv.createValidator(partial(strip(b)))]],
    ["withMessage inside", strip([inv.withMessage("Must fit", [required, a]), b])],
    ["when outside", inv.when(() => true, [required, strip(a), strip(b)])],
  ])("check and keep the keys of both: %s", async (name, rules) => {
    await expectOutput(rules, { a: "1", b: 2, x: 3 }, { a: 1, b: 2 });
    await expectOutput(rules, { a: 1 }, { a: 1 });
    await expectFailure(rules, { a: "1", b: "x" }, name === "a later either" ? [""] : ["b"]);
  });

  test("do so below the top too", async () => {
    const rules = strip([{ items: inv.arrayOf(a) }, { items: inv.arrayOf(b) }], { deep: true });
    await expectOutput(rules, { items: [{ a: "1", b: 2, x: 3 }] }, { items: [{ a: 1, b: 2 }] });
    await expectFailure(rules, { items: [{ a: "1", b: "x" }] }, ["items.0.b"]);
  });

  test("keep only the keys of the branch that was taken", async () => {
    const value = { a: "1", kind: "one", b: 2, c: 3 };
    await expectOutput(strip([a, inv.variant("kind", { one: b, two: { c: [] } })]), value, { a: 1, kind: "one", b: 2 });
    await expectOutput(strip([a, inv.when(() => false, b)]), value, { a: 1 });
    await expectOutput(strip([a, inv.not({ b: required })]), value, { a: 1 });
  });

  test("narrow the output where the later one declares no further key", async () => {
    const [whole, part] = [{ name: isString, password: required }, { name: isString }];
    for (const rules of [strip([whole, part]), allOf([strip(whole), strip(part)]), [whole, strip(part)]]) {
      await expectOutput(rules, { name: "Ada", password: "hunter2" }, { name: "Ada" });
    }
  });

  test("give nothing back after a transform, or in a later run", async () => {
    await expectOutput([strip(a), inv.transform((object) => ({ ...object })), strip(b)], { a: 1, b: "x" }, {});
    const first = inv.validateValue({ a: 1, c: "x" }, strip([a, b]));
    await expectOutput(strip([a, { c: isNumber }]), first, { a: 1 });
  });

  test("wait for async rules", async () => {
    const later = inv.transform(async (value) => value + 1);
    const rules = strip([{ a: later }, { b: later }, { c: later }]);
    expect(await inv.validateValueAsync({ a: 1, b: 2, c: 3, x: 4 }, rules)).toEqual({ a: 2, b: 3, c: 4 });
  });
});

test("the rules under not stay whole inside partial", async () => {
  const shape = [{ a: isNumber, b: isNumber }, inv.not(allow({ a: required, b: required }))];
  await expectOutput(partial(shape), { b: 1 }, { b: 1 });
  await expectFailure(partial(shape), { a: 1, b: 1 }, [""]);
  await expectOutput(partial({ inner: shape }, { deep: true }), { inner: { b: 1 } }, { inner: { b: 1 } });
  await expectOutput(partial(inv.not({ inner: { a: required } }), { deep: true }), { inner: {} }, { inner: {} });
  await expectFailure(inv.not(partial({ a: required })), {}, [""]);
});

test("a default after stripping still wins over what was sent", () => {
  const rules = [strip({ name: isString }), inv.allowExtraProperties({ role: inv.defaultTo("user") })];
  for (const validator of [inv.createValidator(rules), inv.compile(rules)]) {
    expect(validator.validate({ name: "Ada", role: "admin" })).toEqual({ name: "Ada", role: "user" });
  }
});

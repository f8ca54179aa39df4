import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import * as inv from "@inv/all";
import {
  allowExtraProperties,
  anyProperty,
  arrayOf,
  defaultTo,
  either,
  isNumber,
  isString,
  lazy,
  required,
  trim,
} from "@inv/all";
import { describe, expect, test, vi } from "vitest";
import { deepFreeze } from "./random-values.js";
import { ENGINES, VIEWS } from "./views.js";

const nested = (levels, wrap, innermost) => Array.from({ length: levels }).reduce(wrap, innermost);
const json = (shown) => JSON.stringify(shown) ?? "";
const everyWayShown = (shown) => [json(shown), inspect(shown, { depth: 20 }), shown?.stack].join("\n");

describe.each(Object.entries(VIEWS))("through %s", (name, view) => {
  async function passes(value, rules, ...expected) {
    const { ok, output } = await view(value, rules);
    expect(ok).toBe(true);
    if (output && expected.length) expect(output).toStrictEqual(expected);
    return output?.[0];
  }

  async function fails(value, rules, ...paths) {
    const finding = await view(value, rules);
    expect(finding.ok).toBe(false);
    if (finding.paths && paths.length) expect(finding.paths).toEqual(paths);
    return finding;
  }

  test("an own __proto__ key stays an own key", async () => {
    const input = JSON.parse('{"__proto__":" x ","b":" y "}');
    const own = { ["__proto__"]: trim, b: trim };
    const copying = [own, allowExtraProperties({ b: trim }), anyProperty({ key: trim, value: trim }), inv.partial(own)];
    for (const rules of [...copying, inv.stripExtraProperties(own), inv.across(own, ["b"], [])]) {
      const output = await passes(input, rules);
      if (output)
        expect([Object.getPrototypeOf(output), Object.keys(output)]).toEqual([Object.prototype, ["__proto__", "b"]]);
    }
    const { shown } = await fails(
      JSON.parse('{"__proto__":{"polluted":1}}'),
      { ["__proto__"]: { polluted: isString } },
      "__proto__.polluted",
    );
    if (shown) expect(json(shown)).toContain("Must be a string");
    expect({}.polluted).toBeUndefined();
  });

  test("names of Object.prototype count only as own keys", async () => {
    await (name === "fieldStates" ? passes : fails)({ constructor: 1 }, { a: isString });
    await passes({}, { toString: isString });
  });

  test("data shaped like a marker, an error or a promise stays data", async () => {
    const error = new inv.ValidationError("x");
    const likenesses = [
      { then: 1 },
      { "inv.marker": "result", version: 1, errors: [1] },
      JSON.parse(json(error)),
      JSON.parse(json(isString)),
    ];
    for (const data of likenesses)
      for (const rule of [inv.transform(() => data), () => data]) await passes(1, rule, data);
  });

  test("a hole is a missing item", () => fails([1, , 3], arrayOf([required, isNumber]), "1"));

  test("numbers and decimals", async () => {
    for (const [value, rule] of [
      [NaN, isNumber],
      [Infinity, isNumber],
      [NaN, inv.min(5)],
      [0.015, inv.multipleOf(0.01)],
    ]) {
      await fails(value, rule, "");
    }
    await passes(-0, inv.min(0), -0);
    await passes(19.99, inv.multipleOf(0.01));
  });

  test.each([/a/g, /a/y, /^a$/g])("%s keeps no state", async (regex) => {
    await passes(["a", "a", "a"], arrayOf(inv.matchesFormat(regex)));
    expect(regex.lastIndex).toBe(0);
  });

  test("length is in code points", () => passes("😀😀", inv.maxLength(2)));

  test("values from another realm are as local ones", async () => {
    const foreign = runInNewContext("({ list: [new Date(0)], map: new Map([[1, 2]]) })");
    await passes(foreign, [
      inv.isPlainObject,
      { list: arrayOf([inv.isDate, inv.min(new Date(0))]), map: inv.mapOf({ value: isNumber }) },
    ]);
    await fails(foreign, { list: {}, map: {} }, "list", "map");
  });

  test("many errors stop at the limit", async () => {
    const { errors } = await fails(Array(200_000).fill(1), arrayOf(isString));
    if (errors) expect([errors.length, errors.at(-1).code]).toEqual([1001, "tooManyErrors"]);
  });

  test("depth and cycles end in tooDeep, and an object may stand twice", async () => {
    const node = { a: lazy(() => node), b: lazy(() => node) };
    const cycle = {};
    cycle.a = cycle.b = cycle;
    for (const value of [nested(100_000, (a) => ({ a }), {}), cycle]) {
      const { shown } = await fails(value, node);
      if (shown) expect(json(shown)).toContain("Too deep");
      expect((await view(value, node, { maxDepth: Infinity })).ok).toBe(false);
    }
    const twice = {};
    await passes({ a: twice, b: twice }, node);
    await passes(
      nested(498, (a) => ({ a }), {}),
      node,
    );
  });

  test("however heavy a recursive rule, depth never exhausts the stack", async () => {
    const json = either([isString, arrayOf(lazy(() => json)), anyProperty({ value: lazy(() => json) })]);
    const heavy = inv.withMessage(
      "No",
      either([
        isString,
        allowExtraProperties({
          a: inv.when(
            () => true,
            lazy(() => heavy),
          ),
        }),
      ]),
    );
    for (const rules of [json, heavy]) {
      await passes(
        nested(200, (a) => ({ a }), "x"),
        rules,
      );
      const deep = nested(100_000, (a) => ({ a }), "x");
      for (const options of [{}, { maxDepth: Infinity }]) expect((await view(deep, rules, options)).ok).toBe(false);
    }
  });

  test("a recursive union takes linear time", async () => {
    const seen = vi.fn();
    const node = either([
      { next: lazy(() => node), kind: [seen, inv.equals(1)] },
      { next: lazy(() => node), kind: inv.equals(2) },
    ]);
    await passes(
      nested(40, (next) => ({ next, kind: 2 }), null),
      node,
    );
    expect(seen.mock.calls.length).toBeLessThanOrEqual(80);
    const { shown } = await fails(
      nested(40, (next) => ({ next, kind: 2 }), 7),
      node,
    );
    expect(json(shown).length).toBeLessThan(200_000);
  });

  test("discarded errors do not count", () =>
    passes(Array(5000).fill(1), either([arrayOf(isString), arrayOf(isNumber)])));

  test("a megabyte of near-miss text is refused", async () => {
    const formats = [
      inv.isEmail,
      inv.isUrl,
      inv.isUuid,
      inv.isIp,
      inv.isIsoDate,
      inv.isIsoDateTime,
      inv.toNumber,
      inv.toDate,
      inv.parseJson,
    ];
    for (const unit of ["a.", "1", "1:", "["]) await fails(unit.repeat(2 ** 20 / unit.length) + "!", either(formats));
  });

  test("a default is fresh each time", async () => {
    const rules = { settings: defaultTo({ tags: [] }) };
    (await passes({}, rules))?.settings.tags.push("x");
    await passes({}, rules, { settings: { tags: [] } });
  });

  test("frozen input is copied", () =>
    passes(deepFreeze({ a: [{ b: " x " }] }), { a: arrayOf({ b: trim }) }, { a: [{ b: "x" }] }));

  test("a losing branch changes nothing", () => passes("7", either([[inv.toNumber, inv.min(10)], isString]), "7"));

  test("symbols, bigints and prototype-less objects can be printed", async () => {
    const [key, bare] = [Symbol("key"), Object.create(null)];
    const rules = { [key]: inv.equals(2n), big: inv.oneOf([key, 1n, bare]), map: inv.mapOf({ value: isString }) };
    const { shown } = await fails(
      {
        [key]: Object.create(null),
        big: 2n,
        map: new Map([
          [bare, 1n],
          [1n, key],
          [key, bare],
        ]),
      },
      rules,
    );
    if (shown) expect(json(shown)).toContain("Must be one of: Symbol(key), 1n");
  });

  test("a key stays text", async () => {
    const keys = ["line\nbreak", "\u001b[31mred", "{$0}{key}", "k".repeat(2 ** 20)];
    const input = Object.fromEntries(keys.map((key) => [key, 1]));
    const messages = { unexpectedProperty: "No {key}" };
    const findings = [
      await view(input, {}, { messages }),
      await view(input, {}),
      await view(input, anyProperty({ value: isString })),
    ];
    expect(findings[2].ok).toBe(false);
    for (const { shown, errors = [] } of findings) {
      const text =
        shown instanceof Error
          ? shown.message
          : name === "check"
            ? shown[1]
            : errors.map(({ message }) => message).join("\n");
      expect(text).not.toMatch(/line\nbreak|k{200}/);
      expect(text).not.toContain("\u001b");
      if (shown instanceof Error) expect(text.split("\n")).toHaveLength(keys.length + 1);
    }
    if (findings[0].errors) expect(findings[0].errors[2].message).toBe("No {$0}{key}");
  });

  test("secrets are never shown", async () => {
    const cases = [
      [
        { password: "hunter2" },
        { password: inv.allOf([inv.minLength(8), inv.matchesFormat(/!/), inv.isEmail, inv.toNumber]) },
      ],
      [
        { password: "hunter2", age: "x", other: 1 },
        { password: isString, age: isNumber },
      ],
      [{ password: '{"a": hunter2}' }, { password: inv.parseJson }],
      [{ password: "hunter2" }, { password: either([isNumber, inv.oneOf([1]), inv.hasMethod("nothing")]) }],
    ];
    for (const [value, rules] of cases)
      expect(everyWayShown((await fails(value, rules)).shown)).not.toContain("hunter2");
  });

  test("one constant error gets each of its paths", async () => {
    const error = new inv.ValidationError("Must not");
    const rule = () => {
      throw error;
    };
    await fails({ a: 1, b: 1 }, { a: rule, b: rule }, "a", "b");
  });

  test("runs are independent", async () => {
    const validator = inv.createValidator({ a: (a) => void validator.try({ b: a }), b: isString });
    await Promise.all([passes({ a: 1, b: "x" }, validator), fails({ a: "x", b: 1 }, validator, "b")]);
  });

  test("a list stops at its first failure", async () => {
    const lookUp = vi.fn();
    await fails(42, [isString, lookUp], "");
    expect(lookUp).not.toHaveBeenCalled();
  });

  test.skipIf(name === "tryValidateAsync" || name === "toStandardSchema")(
    "a promise is a RuleError, and its rejection is handled",
    async () => {
      const unhandled = vi.fn();
      process.on("unhandledRejection", unhandled);
      const late = () => new Promise((_, reject) => setTimeout(reject, 0, new Error("late")));
      const pure = inv.defineValidator({ code: "pure", message: "", test: (_) => late() });
      const converting = inv.defineTransform({ code: "converting", convert: (_) => late() });
      for (const rule of [
        pure,
        either([pure]),
        converting,
        late,
        inv.tester(late),
        inv.transform(late),
        inv.when(late, []),
        defaultTo(late),
      ]) {
        const value = rule.code === "defaultTo" ? {} : { a: 1 };
        expect(() => view(value, { a: rule })).toThrow(inv.RuleError);
      }
      await new Promise((resolve) => setTimeout(resolve, 5));
      process.off("unhandledRejection", unhandled);
      expect(unhandled).not.toHaveBeenCalled();
    },
  );
});

test.each(Object.entries(ENGINES))("with the limit lifted, %s gives every error", async (_, engine) => {
  const { errors } = await engine(Array(200_000).fill(1), arrayOf(isString), { maxErrors: Infinity });
  expect([errors.length, errors.at(-1).path.at(-1)]).toEqual([200_000, 199_999]);
});

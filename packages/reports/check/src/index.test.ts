import { allOf } from "@inv/all-of";
import { anyProperty } from "@inv/any-property";
import { arrayOf } from "@inv/array-of";
import { createValidator, RuleError, tryValidate, type Rules } from "@inv/core";
import { defaultTo } from "@inv/default-to";
import { either } from "@inv/either";
import { emptyAsMissing } from "@inv/empty-as-missing";
import { hasMethod } from "@inv/has-method";
import { invariant } from "@inv/invariant";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { lazy } from "@inv/lazy";
import { min } from "@inv/min";
import { not } from "@inv/not";
import { display, isInvariantError, type InvariantError } from "@inv/outcome";
import { annotateErrors, combinator, defineValidator, validationResult } from "@inv/protocol";
import { required } from "@inv/required";
import { tester } from "@inv/tester";
import { toNumber } from "@inv/to-number";
import { when } from "@inv/when";
import { withMessage } from "@inv/with-message";
import fc from "fast-check";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { check, checkBool, checkThrow, type CheckReport } from "./index.js";

const text = (...args: Parameters<typeof check>): string => String(check(...args));
const lines = (...args: Parameters<typeof check>): string[] =>
  text(...args)
    .split("\n")
    .slice(3)
    .filter(Boolean);
const statuses = (report: CheckReport): string[] => report.children.map(({ status }) => status);

const notEmpty = invariant("`queue` is not empty", (queue) => queue.length > 0 || "`queue` has no items");
const drainable = invariant("`queue` can be drained", [hasMethod("shift"), notEmpty, hasMethod("at")]);

const pairOf = (rules: Rules) =>
  combinator((pair, apply) =>
    validationResult({
      errors: [0, 1].flatMap((at) => annotateErrors({ pathSegments: [at], errors: apply(pair?.[at], rules).errors })),
    }),
  );

const boom = () => {
  throw new TypeError("Boom");
};

describe("invariants", () => {
  test("a failure lists every child", () => {
    expect(text(drainable, [])).toBe(`⨯ Invariant not satisfied: \`queue\` can be drained
All invariants listed below should be satisfied:

✔ Method shift() implemented
⨯ \`queue\` is not empty

    \`queue\` has no items

? Method at() implemented`);
  });

  test("a pass is one line, and a failure with no children has its message unindented", () => {
    expect(text(drainable, [1])).toBe("✔ Invariant satisfied: `queue` can be drained");
    expect(text(notEmpty, [])).toBe("⨯ Invariant not satisfied: `queue` is not empty\n\n`queue` has no items");
    expect(
      text(
        invariant("Paid", () => false),
        1,
      ),
    ).toBe("⨯ Invariant not satisfied: Paid");
  });

  test("the report is data too", () => {
    const leaf = (title: string, status: string, message?: string) => {
      return { ok: status === "satisfied", title, status, message, children: [] };
    };
    expect(check(drainable, [])).toEqual({
      ...leaf("`queue` can be drained", "violated", "`queue` has no items"),
      children: [
        leaf("Method shift() implemented", "satisfied"),
        leaf("`queue` is not empty", "violated", "`queue` has no items"),
        leaf("Method at() implemented", "unchecked"),
      ],
    });
    expect(statuses(check(drainable, [1]))).toEqual(["satisfied", "satisfied", "satisfied"]);
    expect(String(check(drainable, []).children[1])).toBe(text(notEmpty, []));
  });

  test("nesting, any mode and descriptions", () => {
    const id = invariant("Id", [isString, [isNumber, min(3)]], { mode: "any", description: "One\nTwo" });
    expect(text(invariant("Top", [id, drainable], { description: "Why" }), 1)).toBe(`⨯ Invariant not satisfied: Top

Why

All invariants listed below should be satisfied:

⨯ Id

    One
    Two

    At least one invariant listed below should be satisfied:

    ⨯ Must be a string
    ⨯ Must be a number; Must be at least 3

        ✔ Must be a number
        ⨯ Must be at least 3

? \`queue\` can be drained`);
  });

  test.each([
    ["all", true, ["violated", "unchecked", "unchecked"]],
    ["all", false, ["violated", "satisfied", "violated"]],
    ["any", true, ["violated", "satisfied", "unchecked"]],
    ["any", false, ["violated", "satisfied", "violated"]],
  ] as const)("mode %s, shortCircuit %s", (mode, shortCircuit, expected) => {
    const report = check(invariant("T", [() => "No", () => true, () => false], { mode, shortCircuit }), 1);
    expect([report.ok, statuses(report)]).toEqual([mode === "any", expected]);
  });

  test("the children of an unchecked invariant are unchecked", () => {
    const report = check(invariant("T", [isString, invariant("U", [required, isNumber])]), 1);
    expect(statuses(report.children[1]!)).toEqual(["unchecked", "unchecked"]);
  });

  test("each function runs once", () => {
    const spy = vi.fn(() => false);
    check(invariant("T", [spy]), 1);
    expect(spy).toHaveBeenCalledTimes(1);
  });
});

describe("missing values", () => {
  test("the root runs on one, and a property does not", () => {
    expect([checkBool(isString, undefined), checkBool(drainable, null)]).toEqual([false, false]);
    expect(checkBool({ queue: drainable }, {})).toBe(true);
    expect(checkBool([defaultTo({}), { queue: drainable }], undefined)).toBe(true);
  });

  test("required speaks for one, and stands where it was written", () => {
    for (const rules of [[required, isString], createValidator([required, isString])]) {
      expect(lines(rules, undefined)).toEqual(["⨯ Required value is missing", "? Must be a string"]);
      expect(lines(rules, 1)).toEqual(["✔ Required", "⨯ Must be a string"]);
    }
  });

  test("an invariant's children are evaluated on one in the order written", () => {
    for (const guard of [required, withMessage("Give a queue", required)]) {
      const report = check(invariant("T", [() => true, guard, notEmpty]), undefined);
      expect(statuses(report)).toEqual(["satisfied", "violated", "unchecked"]);
      expect(statuses(check(invariant("T", [() => "No", guard]), undefined))).toEqual(["violated", "unchecked"]);
    }
  });

  test("a wrapper is blamed for its required, which is judged late", () => {
    const report = check([withMessage("Give a name", required), emptyAsMissing], "");
    expect([statuses(report), report.message]).toEqual([["violated", "satisfied"], "Give a name"]);
  });
});

describe("exceptions", () => {
  test("an exception is the failure of the child that threw it", () => {
    const report = check(invariant("T", [isNumber, invariant("U", boom), min(0)]), 1);
    expect(statuses(report)).toEqual(["satisfied", "violated", "unchecked"]);
    expect(report.children[1]).toMatchObject({ title: "U", message: "TypeError: Boom" });
    expect(report.errors).toMatchObject([{ code: "exception" }]);
  });

  test.each([true, false])("one from input leaves the children unchecked (shortCircuit: %s)", (shortCircuit) => {
    const report = check(invariant("T", [required, isNumber], { input: boom, shortCircuit }), 1);
    expect([report.message, statuses(report)]).toEqual(["TypeError: Boom", ["unchecked", "unchecked"]]);
  });

  test.each([[undefined], [Symbol()], [Object.create(null)], [7n]])("anything may be thrown (%#)", (thrown) => {
    const rule = () => {
      throw thrown;
    };
    expect(check(rule, 1).message).toBe("Threw an exception with no message");
  });

  test("another branch can make up for one, but not() cannot", () => {
    expect(checkBool(invariant("T", [boom, isNumber], { mode: "any" }), 1)).toBe(true);
    expect(check(not(boom), 1)).toMatchObject({ ok: false, message: "TypeError: Boom" });
  });

  test("a mistake in the rules is thrown, not reported", () => {
    for (const rules of [() => true, async () => {}, lazy(() => undefined), invariant("T", () => 1)]) {
      expect(() => check({ a: rules }, { a: 1 })).toThrow(RuleError);
    }
    expect(() => check(required, isString, 1 as never)).toThrow(RuleError);
  });
});

describe("untitled rules", () => {
  test("objects read as a flat list, and collections show only what failed", () => {
    const rules = {
      name: [required, isString],
      nick: isString,
      id: either([isString, isNumber]),
      home: { zip: [isNumber, min(1)], city: isString },
      tags: arrayOf({ key: required, text: isString }),
      scores: anyProperty({ value: isNumber }),
    };
    const value = { nme: 1, id: true, home: { zip: 0, city: "" }, tags: [{ key: 1 }, {}], scores: { a: "" } };
    expect(lines([required, rules], value)).toEqual([
      "✔ Required",
      "⨯ Encountered an unexpected property 'nme' (did you mean 'name'?)",
      "⨯ name: Required value is missing",
      "✔ nick: May be left out",
      "⨯ id: Must satisfy at least one of:",
      "    ⨯ Must be a string",
      "    ⨯ Must be a number",
      "⨯ home -> zip: Must be at least 1",
      "✔ home -> city: Must be a string",
      "⨯ tags -> 1 -> key: Required value is missing",
      "⨯ scores -> a -> (value): Must be a number",
    ]);
  });

  test("third-party rules are titled from their title, message or code", () => {
    const rule = (traits: object) => defineValidator({ code: "isEven", message: "Odd", test: () => true, ...traits });
    const quoting = rule({ message: (value: unknown) => `Must not be ${value}` });
    const rules = [rule({ title: () => "Even" }), rule({ message: "Must be even" }), rule({}), quoting];
    expect(check(rules, 2).children.map(({ title }) => title)).toEqual(["Even", "Must be even", "Is even", "Is even"]);
  });

  test("an invariant keeps its report inside an easy combinator", () => {
    const report = check({ pair: pairOf(drainable) }, { pair: [[1], []] });
    expect(report.children.map(({ title }) => title)).toEqual(["pair -> 1: `queue` can be drained"]);
    expect(statuses(report.children[0]!)).toEqual(["satisfied", "violated", "unchecked"]);
  });

  test("errors that a combinator discards are not shown", () => {
    expect(text(withMessage("Give a port", [isNumber, min(1)]), 0)).toBe("⨯ Invariant not satisfied: Give a port");
    expect(lines(either([isString, { a: isNumber }]), { a: "" })).toEqual(["⨯ a: Must be a number"]);
    expect(check(not(isString), 1).children).toEqual([]);
  });

  test("catalogs reach messages and derived titles", () => {
    const messages = { isNumber: "Muss eine Zahl sein", min: "Mindestens {limit}" };
    expect(lines([isNumber, min(3)], 1, { messages })).toEqual(["✔ Muss eine Zahl sein", "⨯ Mindestens 3"]);
  });
});

test("it agrees with tryValidate, and shows a reason for every failure", () => {
  const leaves = [required, isString, isNumber, min(1), toNumber, emptyAsMissing, defaultTo(1)];
  const { rule } = fc.letrec<{ rule: Rules }>((tie) => {
    const one = tie("rule");
    const some = fc.array(one, { minLength: 1, maxLength: 3 });
    const options = fc.record({ mode: fc.constantFrom("all", "any"), shortCircuit: fc.boolean() });
    const safe = fc.constantFrom<Rules>(
      ...leaves,
      tester((value) => value !== 0),
    );
    const wrappers = [arrayOf, not, pairOf, (r: Rules) => withMessage("M", r), (r: Rules) => when(() => true, r)];
    return {
      rule: fc.oneof(
        { maxDepth: 4 },
        safe,
        some,
        fc.record({ a: one, b: one }),
        some.map((rules) => either(rules)),
        some.map((rules) => allOf(rules)),
        fc.tuple(some, options).map(([rules, given]) => invariant("T", rules, given)),
        fc.tuple(one, fc.constantFrom(...wrappers)).map(([r, wrap]) => wrap(r)),
      ),
    };
  });
  const scalar = fc.constantFrom<unknown>(0, 2, "", "2", true, null);
  const flat = fc.oneof(scalar, fc.array(scalar), fc.record({ a: scalar, b: scalar }, { requiredKeys: [] }));
  const value = fc.oneof(flat, fc.array(flat), fc.record({ a: flat, b: flat })).filter((root) => root !== null);
  const explains = (report: CheckReport): boolean =>
    (report.status !== "violated" || !!report.message) && report.children.every(explains);

  fc.assert(
    fc.property(rule, value, fc.constantFrom(1, 2, 1000), (rules, input, maxErrors) => {
      const report = check(rules, input, { maxErrors });
      const result = tryValidate(input, rules, { maxErrors });
      expect(report.ok).toBe(result.ok);
      expect(JSON.stringify(report.errors)).toBe(JSON.stringify(result.errors ?? []));
      expect(explains(report)).toBe(true);
    }),
    { seed: 3, numRuns: 3000 },
  );
});

describe("awkward input", () => {
  const million = Array.from({ length: 1_000_000 }, (_, index) => index);
  const node: Rules = { next: lazy(() => node), other: lazy(() => node), v: isNumber };
  const titled: Rules = invariant("Node", { next: lazy(() => titled), other: lazy(() => titled), v: isNumber });
  const nest = (levels: number, v: unknown) => million.slice(1, levels).reduce<object>((next) => ({ next }), { v });

  test("a million wrong items stop at the limit, and the text at fifty", () => {
    const report = check(arrayOf(isString), million);
    expect(report.children).toHaveLength(1001);
    expect(String(report).split("\n").slice(-3)).toEqual([
      "⨯ 48: Must be a string",
      "… 951 more",
      "⨯ 1000: Too many errors: checking stopped after 1000; mend these, or raise maxErrors",
    ]);
  });

  test("a million passing items leave nothing behind", () => {
    expect(check(arrayOf(isNumber), million)).toMatchObject({ ok: true, children: [] });
  });

  test.each([[node], [titled]])("depth and cycles give a short report (%#)", (rules) => {
    const cycle: Record<string, unknown> = {};
    cycle.next = cycle.other = cycle;
    const deep = nest(100_000, 1);
    for (const report of [check(rules, cycle), check(rules, deep), check(rules, deep, { maxDepth: Infinity })]) {
      expect(report.errors.map(({ code }) => code)).toEqual(["tooDeep"]);
      expect(String(report)).toMatch(/^.{1,5000}Too deep: .{1,120}$/s);
    }
    expect(checkBool(rules, nest(500, 1))).toBe(true);
    expect(text(rules, nest(500, "x"))).toMatch(/^.{1,5000}v: Must be a number/s);
  });

  test("what follows a deep value is still reported on", () => {
    const report = check({ a: titled, b: titled }, { a: nest(400, 1), b: { v: "x" } });
    expect(report.children[1]).toMatchObject({ title: "b: Node", children: { length: 3 } });
  });

  test("a recursive union that fails deep down stays small", () => {
    const next = lazy(() => union);
    const union: Rules = either([
      { next, v: isString },
      { next, v: isNumber },
    ]);
    expect(text(union, nest(40, true)).length).toBeLessThan(50_000);
  });

  test("no input appears", () => {
    const secret = "hunter2 is a rather long password";
    const rules = {
      a: isNumber,
      b: (text: string) => JSON.parse(text),
      c: (text: string) => BigInt(text),
      d: isString,
    };
    const report = check(rules, { a: secret, b: secret, c: secret, d: secret });
    expect(report.errors).toHaveLength(3);
    for (const shown of [String(report), JSON.stringify(report), inspect(report), inspect({ ...report }, false, 9)]) {
      expect(shown).not.toContain("hunter2");
    }
  });

  test("an exception quotes nothing from inside the value or beside it", () => {
    const notBigInt = "SyntaxError: Cannot convert (value) to a BigInt";
    const user = { login: { secrets: new Map([["password", ["hunter2 and more"]]]) }, pin: 1234.5 };
    const password = (given: typeof user) => given.login.secrets.get("password")![0]!;
    const parse = invariant("T", (text) => void JSON.parse(text), { input: password });
    expect(check((given) => BigInt(password(given)), user).message).toBe(notBigInt);
    expect(check({ login: [], pin: (_, { parent }) => BigInt(password(parent)) }, user).message).toBe(notBigInt);
    expect(check(parse, user).message).toBe("SyntaxError: Unexpected token (value), (value) is not valid JSON");
    expect(check(({ pin }) => BigInt(pin), user).message).toMatch(/^RangeError: The number \(value\) cannot/);
  });

  test("an exception keeps its own words, whatever the value holds", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = vi.fn();
    const value: Record<string, unknown> = { word: "fine", letters: "xxxx", proxy };
    Object.defineProperty(value, "lazy", { get: getter, enumerable: true }).self = value;
    const { message } = check((given) => given.absent.x, value);
    expect(message).toBe("TypeError: Cannot read properties of undefined (reading 'x')");
    expect(getter).not.toHaveBeenCalled();
  });

  test("keys, titles and messages stay text", () => {
    const rules = anyProperty({ value: invariant("T\u001b[2J", () => "a\nb") });
    expect(lines(rules, { "k\n✔": 1, ["x".repeat(1e6)]: 1 })).toEqual([
      "⨯ k\\n✔ -> (value): T\\u001b[2J",
      "    a\\nb",
      `⨯ ${"x".repeat(100)}… -> (value): T\\u001b[2J`,
      "    a\\nb",
    ]);
  });
});

test("checkThrow returns the output, or throws the report from the caller's frame", () => {
  expect(checkThrow(toNumber, "7")).toBe(7);
  const caller = () => checkThrow(drainable, []);
  const error = (() => {
    try {
      return caller();
    } catch (thrown) {
      return thrown;
    }
  })() as InvariantError;
  expect(isInvariantError(error)).toBe(true);
  expect(error.message).toBe(text(drainable, []));
  expect(error).toHaveProperty("report.status", "violated");
  expect(error.stack!.split("\n").find((line) => line.startsWith("    at "))).toContain("caller");
  expect(display(error.outcome).info).toEqual({ errorsWithoutPath: [{ message: "`queue` has no items" }] });
});

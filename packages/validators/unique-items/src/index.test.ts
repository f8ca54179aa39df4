import { runInNewContext } from "node:vm";
import { arrayOf } from "@inv/array-of";
import { tryValidateAsync } from "@inv/async";
import { RuleError, testValue, tryValidate } from "@inv/core";
import { fieldStates } from "@inv/field-states";
import { isNumber } from "@inv/is-number";
import { isString } from "@inv/is-string";
import { ValidationError } from "@inv/protocol";
import { checkConformance } from "@inv/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { uniqueItems } from "./index.js";

const areEqual = (a: unknown, b: unknown) => !testValue([a, b], uniqueItems());

class Point {
  constructor(readonly x: number) {}
}
class Sealed {
  readonly #x: number;
  constructor(x: number) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}
const key = Symbol("key");
const long = "x".repeat(20_000);

test("uniqueItems says which item repeats which", () =>
  checkConformance(uniqueItems(), {
    accepts: [[], [1], [1, "1", true, [1], { 0: 1 }, null]],
    rejects: [
      [1, 2, 1, 2],
      [{ a: [1] }, { a: [2] }, { a: [1] }],
      [undefined, null, ,],
      runInNewContext("[[], {}, []]"),
    ],
    code: "uniqueItems",
    message: "Must have unique items, but item 2 repeats item 0",
  }));

test("uniqueItems refuses other types", () =>
  checkConformance(uniqueItems(), {
    rejects: ["ab", new Set(), { length: 0 }, 7n],
    code: "uniqueItems",
    message: "Must be an array",
  }));

test.each<[string, unknown, unknown]>([
  ["NaN", [NaN], [NaN]],
  ["zeros", [0], [-0]],
  ["bigints", 2n ** 70n, 2n ** 70n],
  ["long strings", long + "a", long + "a"],
  ["keys in any order", { a: 1, b: { c: 2, d: 3 } }, { b: { d: 3, c: 2 }, a: 1 }],
  ["symbol keys", { [key]: 1 }, { [key]: 1 }],
  ["objects with no prototype", Object.create(null), {}],
  ["holes", [,], [undefined]],
  ["instances", new Point(1), new Point(1)],
  [
    "maps in any order",
    new Map([
      [{ k: 1 }, "a"],
      [{ k: 2 }, "b"],
    ]),
    new Map([
      [{ k: 2 }, "b"],
      [{ k: 1 }, "a"],
    ]),
  ],
  ["sets in any order", new Set([1, [2], [3]]), new Set([[3], [2], 1])],
  ["bytes", Buffer.from([1]), Uint8Array.of(1)],
  [
    "other realms",
    [{ a: new Date(5) }, new Map([[1, 2]]), new Set([1]), /a/g],
    runInNewContext("[{ a: new Date(5) }, new Map([[1, 2]]), new Set([1]), /a/g]"),
  ],
])("equal: %s", (_, a, b) => {
  expect(areEqual(a, b)).toBe(true);
});

test.each<[string, unknown, unknown]>([
  ["a number and a bigint", [1], [1n]],
  ["long strings", long + "a", long + "b"],
  ["separators", ["a,b"], ["a", "b"]],
  ["order of items", [[1], [2]], [[2], [1]]],
  ["an absent key", {}, { a: undefined }],
  ["a key that holds an object", {}, { a: {} }],
  ["__proto__", JSON.parse('{"__proto__": 1}'), JSON.parse('{"__proto__": 2}')],
  ["symbol keys", { [key]: 1 }, { [key]: 2 }],
  ["symbols", Symbol("a"), Symbol("a")],
  ["functions", () => {}, () => {}],
  ["dates", new Date(1), new Date(2)],
  ["regexes", /a/, /a/i],
  ["an instance and a literal", new Point(1), { x: 1 }],
  ["private state", new Sealed(1), new Sealed(2)],
  ["URLs", new URL("https://a.example"), new URL("https://b.example")],
  ["errors", new Error("a"), new Error("b")],
  ["imitations", Object.create(Map.prototype), new Map()],
  [
    "pairing in maps",
    new Map([
      [1, 2],
      [3, 4],
    ]),
    new Map([
      [1, 4],
      [3, 2],
    ]),
  ],
  ["counts in sets", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ["a set and an array", new Set([1]), [1]],
  ["typed arrays", Uint8Array.of(1), Int8Array.of(1)],
])("different: %s", (_, a, b) => {
  expect(areEqual(a, b)).toBe(false);
});

test("100,000 levels are compared to the bottom", () => {
  const nested = (inner: unknown) => {
    for (let level = 0; level < 100_000; level++) inner = { inner };
    return inner;
  };
  expect(areEqual(nested(1), nested(1))).toBe(true);
  expect(areEqual(nested(1), nested(2))).toBe(false);
});

test("a shared part is read once, though 2 ** 200 paths lead to it", () => {
  const get = vi.fn(() => 1);
  const doubled = (part: unknown) => {
    for (let level = 0; level < 200; level++) part = [part, part];
    return part;
  };
  expect(areEqual(doubled(Object.defineProperty({}, "a", { get, enumerable: true })), doubled({ a: 1 }))).toBe(true);
  expect(get).toHaveBeenCalledOnce();
});

test("the links of a long ring differ by their distance from a mark", () => {
  const ring = Array.from({ length: 50_000 }, (_, index) => ({ mark: index === 0, next: {}, ring: {} }));
  ring.forEach((link, index) => Object.assign(link, { next: ring[(index + 1) % ring.length], ring }));
  expect(testValue(ring, uniqueItems())).toBe(true);
  ring[25_000]!.mark = true;
  expect(tryValidate(ring, uniqueItems()).errors?.[0]?.params).toEqual({ index: 25_000, firstIndex: 0 });
});

test("a repeat is found at the end of 100,000 items", () => {
  const items = Array.from({ length: 100_000 }, (_, id) => ({ user: { id } }));
  expect(tryValidate([...items, { user: { id: 7 } }], uniqueItems()).errors?.[0]?.params).toEqual({
    index: 100_000,
    firstIndex: 7,
  });
});

test("on graphs with cycles, uniqueItems agrees with a comparison in pairs", () => {
  const same = (a: unknown, b: unknown, assumed: unknown[][] = []): boolean => {
    if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
    if (assumed.some(([x, y]) => x === a && y === b)) return true;
    assumed.push([a, b]);
    return a.length === b.length && a.every((item, index) => same(item, b[index], assumed));
  };
  const links = fc.array(fc.array(fc.nat(8), { minLength: 1, maxLength: 2 }), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(links, (targets) => {
      const nodes = targets.map((): unknown[] => []);
      nodes.forEach((node, index) => node.push(...targets[index]!.map((target) => nodes[target] ?? "end")));
      for (const node of nodes) expect(areEqual(nodes[0], node)).toBe(same(nodes[0], node));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("by is called once for each present item, with its context", () => {
  const by = vi.fn((user, _context) => user.id);
  const users = [{ id: [1], name: "a" }, null, { id: [1], name: "b" }];
  expect(tryValidate({ users }, { users: uniqueItems(by) }).errors).toMatchObject([
    { path: ["users"], params: { index: 2, firstIndex: 0 } },
  ]);
  expect(by.mock.calls.map(([, { path, parent }]) => [path, parent])).toEqual([
    [["users", 0], users],
    [["users", 2], users],
  ]);
});

test("by may be async, but only in an async run", async () => {
  const by = vi.fn(async (name) => name.toLowerCase());
  expect((await tryValidateAsync(["a", "b", "A"], uniqueItems(by))).errors?.[0]?.params).toEqual({
    index: 2,
    firstIndex: 0,
  });
  expect(by).toHaveBeenCalledTimes(3);
  expect(() => tryValidate(["a"], uniqueItems(by))).toThrow(RuleError);
});

test("the calls to an async by overlap", async () => {
  let running = 0;
  let most = 0;
  const by = async (item: number) => {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    return item;
  };
  const items = Array.from({ length: 1000 }, (_, index) => index);
  expect((await tryValidateAsync(items, uniqueItems(by), { concurrency: 8 })).ok).toBe(true);
  expect(most).toBe(8);
});

test("what by gives never reaches the output", () =>
  checkConformance([arrayOf({ id: isNumber }), uniqueItems((user) => user.id)], {
    accepts: [[{ id: 1 }, { id: 2 }, null]],
    rejects: [[{ id: 1 }, { id: 1 }]],
    code: "uniqueItems",
  }));

test("a form shows the items, not their keys", () => {
  const { fields } = fieldStates(
    { tags: ["a", "A"] },
    { tags: [arrayOf(isString), uniqueItems((tag) => tag.toUpperCase())] },
  );
  expect(fields).toMatchObject({ tags: { item0: { value: "a" }, item1: { value: "A" } } });
});

test("a ValidationError from by lands on its item, and other exceptions propagate", () => {
  const throwing = (thrown: unknown) =>
    uniqueItems(() => {
      throw thrown;
    });
  expect(tryValidate([null, 1], throwing(new ValidationError("Must have an id"))).errors).toMatchObject([
    { path: [1] },
  ]);
  expect(() => tryValidate([1], throwing(new SyntaxError()))).toThrow(SyntaxError);
});

test("uniqueItems reports its params, and takes a message", () => {
  expect(tryValidate([1, 1], uniqueItems()).errors?.[0]?.params).toEqual({ index: 1, firstIndex: 0 });
  expect(tryValidate([1, 1], uniqueItems(undefined, "No")).errors?.[0]?.message).toBe("No");
});

test("uniqueItems refuses what is no function", () => {
  expect(() => uniqueItems("id" as never)).toThrow(RuleError);
  expect(() => uniqueItems(isString as never)).toThrow(RuleError);
  expect(() => tryValidate([], uniqueItems as never)).toThrow(RuleError);
});

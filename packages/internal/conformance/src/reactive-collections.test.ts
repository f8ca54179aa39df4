import * as inv from "@inv/all";
import { reactive, readonly } from "@vue/reactivity";
import { createDraft, enableMapSet, finishDraft } from "immer";
import { observable } from "mobx";
import { describe, expect, test } from "vitest";
import { VIEWS } from "./views.js";

enableMapSet();

const { isNumber, mapOf, notEmpty, setOf, toNumber, uniqueItems } = inv;

describe.each([
  ["an immer draft", createDraft],
  ["a MobX observable", (collection) => observable(collection)],
  ["a reactive proxy of Vue's", reactive],
  ["a readonly proxy of Vue's", readonly],
])("%s", (_, wrap) => {
  const map = (object) => wrap(new Map(Object.entries(object)));
  const set = (...items) => wrap(new Set(items));

  test.each(Object.entries(VIEWS))("is the collection that it stands for, through %s", async (_, view) => {
    for (const [value, rules, path] of [
      [map({ a: 1 }), mapOf({ value: isNumber })],
      [map({ a: 1, b: "x" }), mapOf({ value: isNumber }), "b.(value)"],
      [map({ a: { n: "x" } }), mapOf({ value: { n: isNumber } }), "a.(value).n"],
      [set(1), setOf(isNumber)],
      [set(1, "x"), setOf(isNumber), "1"],
      [set(1), mapOf({ value: isNumber }), ""],
      [map({}), setOf(isNumber), ""],
      [map({}), {}, ""],
      [map({ a: 1 }), notEmpty],
      [set(1), notEmpty],
      [map({}), notEmpty, ""],
      [set(), notEmpty, ""],
      [[map({ a: 1 }), map({ a: 2 }), set(1), set(2)], uniqueItems()],
      [[map({ a: 1 }), new Map([["a", 1]])], uniqueItems(), ""],
      [[set(1, 2), set(2, 1)], uniqueItems(), ""],
    ]) {
      const { ok, paths } = await view(value, rules);
      expect(ok).toBe(path === undefined);
      if (paths && !ok) expect(paths).toEqual([path]);
    }
  });

  test("comes out as it went in, or else as a plain copy", () => {
    const [same, texts, items] = [map({ a: 1 }), map({ a: 1, b: "2" }), set(1, "2")];
    expect(inv.validateValue(same, mapOf({ value: toNumber }))).toBe(same);
    expect(inv.validateValue(texts, mapOf({ value: toNumber }))).toStrictEqual(new Map(Object.entries({ a: 1, b: 2 })));
    expect(inv.validateValue(items, setOf(toNumber))).toStrictEqual(new Set([1, 2]));
    expect([texts.get("b"), items.has("2")]).toEqual(["2", true]);
  });

  test("is copied as plain data", () => {
    const copy = inv.copyData({ map: map({ a: { n: 1 } }), set: set(1), empty: set() });
    expect([copy.map, copy.set, copy.empty].map((each) => each.constructor)).toEqual([Map, Set, Set]);
    expect(structuredClone(copy)).toEqual({ map: new Map([["a", { n: 1 }]]), set: new Set([1]), empty: new Set() });
    expect(Reflect.ownKeys(copy.map)).toEqual([]);
  });

  test("can be read again by an async run", async () => {
    const rules = mapOf({ value: setOf({ n: inv.tester(async (n) => n === 1) }) });
    const { errors } = await inv.tryValidateAsync(map({ a: new Set([{ n: 1 }, { n: 2 }]) }), rules);
    expect(errors.map(({ path }) => inv.formatPath(path))).toEqual(["a -> (value) -> 1 -> n"]);
  });
});

test("a draft is read with its changes, is left unchanged, and is refused once it is finished", () => {
  const base = new Map([["a", { n: 1 }]]);
  const rules = mapOf({ value: { n: isNumber } });
  const [untouched, changed] = [createDraft(base), createDraft(base)];
  changed.get("a").n = "x";
  expect([untouched, changed].map((draft) => inv.testValue(draft, rules))).toEqual([true, false]);
  expect(finishDraft(untouched)).toBe(base);
  expect(inv.tryValidate(untouched, rules).errors[0].message).toBe("Must be a Map");
});

test("a subclass cannot hide its entries, and is not copied", () => {
  class Shy extends Map {
    *[Symbol.iterator]() {}
    *entries() {}
  }
  const shy = new Shy([["a", "x"]]);
  expect(inv.testValue(shy, mapOf({ value: isNumber }))).toBe(false);
  expect(inv.copyData(shy)).toBe(shy);
});

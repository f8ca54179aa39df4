import * as inv from "@inv/all";
import { arrayOf, either, isString, lazy, required, toNumber, tryValidate, validateValue, variant } from "@inv/all";
import { eachItem } from "@inv/protocol";
import { checkConformance } from "@inv/testing";
import { describe, expect, test } from "vitest";
import { fromForm } from "./index.js";

const query = (text) => new URLSearchParams(text);
const read = (text, shape) => validateValue(query(text), fromForm(shape));
const places = (errors) => errors.map(({ code, path }) => `${code} at ${path.join(".")}`);
const faults = (text, shape) => places(tryValidate(query(text), fromForm(shape)).errors ?? []);

function formData(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

const texts = arrayOf([required, isString]);
const order = {
  note: isString,
  tags: texts,
  address: { city: isString },
  lines: arrayOf({ sku: [required, isString], n: toNumber }),
};

test("fromForm reads every kind of form", () =>
  checkConformance(fromForm(order), {
    converts: [
      [query("note=a&tags=b"), { note: "a", tags: ["b"] }],
      [formData(["tags", "a"], ["tags", "b"]), { tags: ["a", "b"] }],
      [
        new Headers([
          ["Note", "a"],
          ["note", "b"],
        ]),
        { note: "a, b" },
      ],
      [
        { note: ["a"], tags: "b", "lines.4.sku": "c", address: { city: "d" } },
        { note: "a", tags: ["b"], lines: [{ sku: "c" }], address: { city: "d" } },
      ],
      [query(""), {}],
    ],
    rejects: ["note=a", 7, [["note", "a"]], new Map(), new URL("http://a.example"), new Blob([])],
    code: "fromForm",
    message: "Must be form data",
  }));

test("several values for one field fail", () =>
  checkConformance(fromForm(order), {
    rejects: [
      query("note=a&note=a"),
      { note: ["a", "b"] },
      query("address=a&address.city=b"),
      query("tags[0]=a&tags.0=b"),
      query("note[]=a&note[]=b"),
    ],
    code: "repeatedField",
    message: "Must have only one value",
  }));

test("a repeated field fails once, and the others are still checked", () => {
  expect(faults("lines[5].n=x&lines[5].n=y", order)).toEqual(["repeatedField at lines.5.n", "required at lines.5.sku"]);
});

test("the environment and headers in any case are read", () => {
  expect(validateValue(process.env, fromForm(inv.stripExtraProperties({ VITEST: inv.toBoolean })))).toEqual({
    VITEST: true,
  });
  expect(validateValue(new Headers({ "x-page": "2" }), fromForm({ "X-Page": toNumber }))).toEqual({ "X-Page": 2 });
});

describe("names", () => {
  test.each(["lines.0.sku", "lines[0].sku", "lines[0][sku]", "lines.0[sku]"])("%s nests", (name) => {
    expect(read(`${name}=a`, order)).toStrictEqual({ lines: [{ sku: "a" }] });
  });

  test("indexes give the order, and gaps close up", () => {
    const text = `tags[]=e&tags[${"9".repeat(400)}]=d&tags[10]=b&tags[9]=a&tags[4294967295]=c&tags[11]=`;
    expect(read(text, order)).toStrictEqual({ tags: ["a", "b", "c", "d", "e"] });
  });

  test("errors and sub-errors keep the indexes that were sent", () => {
    expect(faults("m[7][3]=x&m[2][0]=1&m[7][1]=2", { m: arrayOf(arrayOf(toNumber)) })).toEqual(["toNumber at m.7.3"]);
    expect(faults("n=&n=x", { n: arrayOf(toNumber) })).toEqual(["toNumber at n.1"]);
    expect(faults("d.k[4]=x", { d: inv.anyProperty({ value: arrayOf(toNumber) }) })[0]).toMatch(/\.4$/);
    const union = fromForm({ n: either([arrayOf(toNumber), arrayOf(inv.toBoolean)]) });
    expect(places(tryValidate({ q: query("n[4]=x") }, { q: union }).errors[0].subErrors)).toEqual([
      "toNumber at q.n.4",
      "toBoolean at q.n.4",
    ]);
  });

  test("so do warnings, in every view that has them", async () => {
    const [form, rules] = [query("n[4]=x&n[9]=1"), fromForm({ n: inv.keepValid(toNumber) })];
    for (const result of [
      tryValidate(form, rules),
      inv.compile(rules).try(form),
      await inv.tryValidateAsync(form, rules),
    ]) {
      expect([result.value, places(result.warnings)]).toEqual([{ n: [1] }, ["toNumber at n.4"]]);
    }
  });

  test("a tuple keeps its positions", () => {
    const shape = { at: inv.tupleOf([toNumber, { x: toNumber }]) };
    expect(read("at[1].x=2", shape)).toStrictEqual({ at: [undefined, { x: 2 }] });
    expect(read("at=&at=2", { at: inv.tupleOf([toNumber, toNumber]) })).toStrictEqual({ at: [undefined, 2] });
    expect(faults("at[999999999]=1", shape)).toEqual(["tupleOf at at"]);
  });

  test("a declared key, or that of a dictionary, may hold dots", () => {
    const shape = {
      "hub.mode": texts,
      "ids[]": texts,
      hub: { a: isString },
      ttl: inv.anyProperty({ value: toNumber }),
    };
    expect(read("hub.mode[]=a&ids[]=b&hub.a=c&ttl.a.example=1&ttl[b.example]=2", shape)).toStrictEqual({
      "hub.mode": ["a"],
      "ids[]": ["b"],
      hub: { a: "c" },
      ttl: { "a.example": 1, "b.example": 2 },
    });
  });

  test.each([
    "x",
    "x.y",
    "note.x",
    "note[0]",
    "tags.x",
    "tags[-1]",
    "tags[01]",
    "tags[0][x]",
    "lines[][sku]",
    "address[",
    "address.",
    "address[city]x",
    "[note]",
    "",
  ])("%j is undeclared, and follows the mode", (name) => {
    const text = `${name}=1&${name}=2`;
    expect(tryValidate(query(text), fromForm(order)).errors).toMatchObject([
      { code: "unexpectedProperty", params: { key: name } },
    ]);
    expect(read(text, inv.stripExtraProperties(order))).toStrictEqual({});
    expect(read(text, inv.allowExtraProperties(order))).toStrictEqual({ [name]: ["1", "2"] });
  });

  test("an undeclared name fails in the object that it reaches", () => {
    const { errors } = tryValidate(query("lines[3][sku]=a&lines[3][size]=b"), fromForm(order));
    expect(Object.keys(inv.errorsByField(errors))).toEqual(["lines.3.size"]);
  });
});

describe("blank inputs", () => {
  test("empty text and an untouched file input are missing, but white space and an empty file are not", () => {
    const [untouched, empty] = [new File([], ""), new File([], "a.txt")];
    const form = formData(["a", ""], ["b", " "], ["c", untouched], ["d", untouched], ["e", empty], ["other", ""]);
    const shape = { a: isString, b: isString, c: inv.isFile, d: arrayOf(inv.isFile), e: inv.isFile };
    expect(validateValue(form, fromForm(shape))).toStrictEqual({ b: " ", e: form.get("e") });
  });

  test("a blank value is no repeat", () => expect(read("note=&note=a", order)).toStrictEqual({ note: "a" }));

  test("a blank group is missing, unless it is required", () => {
    const address = { city: [required, isString] };
    expect(read("a.city=&rows[0].city=&rows[1].city=x", { a: address, rows: arrayOf(address) })).toStrictEqual({
      rows: [{ city: "x" }],
    });
    expect(read("a.city=", { a: [required, inv.defaultTo({ city: "x" }), address] })).toEqual({ a: { city: "x" } });
    expect(faults("a.city=&b.city=", { a: [required, address], b: inv.createValidator([required, address]) })).toEqual([
      "required at a.city",
      "required at b.city",
    ]);
  });
});

describe("the rules direct the reading", () => {
  const staged = (more) =>
    inv.defineCombinator({ code: "listOf", message: "No", children: [{ rules: isString, part: true }], ...more });

  test.each(
    Object.entries({
      "a list": [required, inv.minLength(1), texts],
      "a default": [inv.defaultTo([]), inv.emptyAsMissing, texts],
      isArray: inv.isArray,
      uniqueItems: inv.uniqueItems(),
      toArray: [inv.toArray, texts],
      iterableOf: inv.iterableOf(isString),
      keepValid: inv.keepValid(isString),
      fallback: inv.fallback(texts, []),
      pipe: inv.pipe(inv.description("Tags"), texts),
      lazy: lazy(() => texts),
      withMessage: inv.withMessage("No", texts),
      when: inv.when(() => true, texts, inv.forbidden),
      allOf: inv.allOf([inv.notEmpty, texts]),
      compile: inv.compile(texts),
      "a third party's flow": staged({ build: eachItem }),
      "a third party's step": staged({ build: (plan, site) => eachItem(plan, site) }),
    }),
  )("%s takes an array", (_, a) => expect(read("a=x", { a })).toStrictEqual({ a: ["x"] }));

  test.each(
    Object.entries({
      "no rules": [],
      minLength: inv.minLength(1),
      not: inv.not(texts),
      parseJson: [inv.parseJson, texts],
      transform: [inv.transform((text) => text.split(",")), texts],
    }),
  )("%s takes one value", (_, a) => {
    expect([faults('a=["x"]', { a }), faults("a=1&a=2", { a })]).toEqual([[], ["repeatedField at a"]]);
  });

  test.each([isString, inv.equals("x"), () => {}])("one value or an array goes by how many came", (one) => {
    const shape = { a: either([one, texts]) };
    expect(["a=x", "a=x&a=y", "a[]=x", "a[3]=x"].map((text) => read(text, shape).a)).toEqual([
      "x",
      ["x", "y"],
      ["x"],
      ["x"],
    ]);
  });

  test("an array or an object goes by the names", () => {
    const shape = { a: either([texts, inv.anyProperty({ key: isString, value: texts })]) };
    expect([read("a.0=x", shape), read("a.0=x&a.k=y", shape)]).toEqual([{ a: ["x"] }, { a: { 0: ["x"], k: ["y"] } }]);
  });

  test("a variant's tag picks the branch, and the blank inputs of the others do no harm", () => {
    const shape = { pay: variant("by", { card: { to: isString }, split: { to: texts, bank: { iban: required } } }) };
    expect(read("pay.to=a&pay.bank.iban=&pay.by=card", shape)).toStrictEqual({ pay: { by: "card", to: "a" } });
    expect(read("pay.to=a&pay.by=split", shape)).toStrictEqual({ pay: { by: "split", to: ["a"] } });
    expect(faults("pay.to=a&pay.by=cash", shape)).toEqual(["variant at pay.by"]);
  });

  test("a tag that is a number or a boolean is read from its text", () => {
    const shape = variant("v", [
      [1, { to: isString }],
      [false, { to: texts }],
    ]);
    expect([read("v=1&to=a", shape), read("v=false&to=a", shape)]).toEqual([
      { v: 1, to: "a" },
      { v: false, to: ["a"] },
    ]);
  });

  test("a rest directs the names and items that are not declared", () => {
    expect(read("a=x&b=y", inv.allowExtraProperties({ a: isString }, { rest: texts }))).toEqual({ a: "x", b: ["y"] });
    const row = inv.tupleOf([isString], { rest: { n: toNumber } });
    expect(read("row[0]=a&row[7].n=1", { row })).toEqual({ row: ["a", { n: 1 }] });
  });

  test("a file's properties may be checked", () => {
    const shape = { a: [inv.isFile, inv.hasProperties({ name: inv.endsWith(".txt") })] };
    const result = tryValidate(formData(["a", new File(["x"], "a.png")]), fromForm(shape));
    expect(places(result.errors)).toEqual(["endsWith at a.name"]);
  });

  test("wrappers inside and outside keep their meaning", () => {
    const shape = inv.across({ a: [required, texts], b: [required, toNumber] }, ["a", "b"], () => {});
    expect(validateValue(query("a=x&c=1"), inv.partial(inv.stripExtraProperties(fromForm(shape))))).toStrictEqual({
      a: ["x"],
    });
  });

  test("an async rule sees the form once", async () => {
    const seen = [];
    const rules = fromForm({ a: arrayOf(inv.tester(async (text) => seen.push(text) && text !== "y")) });
    const { errors } = await inv.tryValidateAsync(query("a[4]=x&a[8]=y"), rules);
    expect([places(errors), seen]).toEqual([["tester at a.8"], ["x", "y"]]);
  });

  test("the other views agree", () => {
    const [form, rules] = [query("note=a&note=b&lines[5].n=1&tags=x"), fromForm(order)];
    expect(inv.check(rules, form).ok).toBe(false);
    expect(inv.fieldStates(form, rules).ok).toBe(false);
    expect(inv.fieldStates(query("tags=x"), rules).ok).toBe(true);
  });

  test.each([isString, texts])("rules that take no object are a mistake", (shape) => {
    expect(() => read("", shape)).toThrow(/fromForm\(shape\) needs rules for an object/);
  });
});

test("defaults give a value to a group of unticked boxes, and to a cleared field", () => {
  const { defaultTo, toBoolean } = inv;
  const prefs = [defaultTo({}), { mail: [toBoolean, defaultTo(false)] }];
  const form = fromForm({ prefs, note: [isString, defaultTo(null)] });
  expect(validateValue(new URLSearchParams("note="), form)).toEqual({ prefs: { mail: false }, note: null });
  expect(validateValue(new URLSearchParams("prefs.mail=on&note=a"), form)).toEqual({
    prefs: { mail: true },
    note: "a",
  });
});

test("a callback's parent holds the text as sent, and spaces are not blank", () => {
  const seen = [];
  read("a=1&b=2", { a: toNumber, b: (_, { parent }) => void seen.push(parent.a) });
  expect(seen).toEqual(["1"]);
  expect(read("a=+", { a: [required, inv.trim] })).toEqual({ a: "" });
  expect(faults("a=+", { a: [required, inv.trim, inv.notEmpty] })).toEqual(["notEmpty at a"]);
});

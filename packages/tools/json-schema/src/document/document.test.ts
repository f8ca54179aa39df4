import { allowExtraProperties, anyProperty, arrayOf, defaultTo, description, either, emptyAsMissing } from "@inv/all";
import { equals, extend, isFile, isNumber, isString, lazy, maxLength, metadata, notNull, partial } from "@inv/all";
import { required, stripExtraProperties, tester, trim, tupleOf, uniqueItems, variant } from "@inv/all";
import { defineValidator, type Rules } from "@inv/protocol";
import { describe, expect, test } from "vitest";
import { toJsonSchema, toJsonSchemas, type JsonSchemaOptions } from "../index.js";

const body = (rules: Rules, options?: JsonSchemaOptions) =>
  toJsonSchema([required, rules], { target: "openapi-3.1", ...options });
const text = [required, isString];
const STRING = { type: "string" };
const NULL = { type: "null" };
const closed = (properties: object, keys?: string[]) => ({
  type: "object",
  properties,
  required: keys,
  additionalProperties: false,
});
const tag = (value: string) => ({ type: "string", const: value });
const def = (name: string) => ({ $ref: `#/$defs/${name}` });
const component = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe("a union of objects", () => {
  const shape = variant("is", { a: {}, b: { n: isString } });
  const anyOf = [closed({ is: tag("a") }, ["is"]), closed({ is: tag("b"), n: { type: ["string", "null"] } }, ["is"])];

  test("is bare below the root, with the tag required in each branch", () => {
    expect(body({ a: [required, shape], b: shape }).properties).toEqual({
      a: { anyOf },
      b: { anyOf: [...anyOf, NULL] },
    });
  });

  test("has a type at a root that refuses null", () => {
    expect(body(shape)).toEqual({ type: "object", anyOf });
    expect(body(either([{ a: text }, { b: text }])).type).toBe("object");
    expect(toJsonSchema(shape).type).toBeUndefined();
    expect(body(either([{ a: text }, isString])).type).toBeUndefined();
  });
});

describe("annotations", () => {
  const user = [metadata({ id: "User", description: "A user" }), { name: text }];
  const USER = { description: "A user", ...closed({ name: STRING }, ["name"]) };

  test("stand anywhere, and the outer wins", () => {
    const all = { title: "T", description: "D", examples: ["a"], deprecated: true };
    expect(body([metadata(all), [description("Inner"), isString]])).toEqual({ ...all, ...STRING });
    expect(body([trim, description("After")])).toEqual({ description: "After", ...STRING });
    expect(body([[description("D"), emptyAsMissing, defaultTo("a")]])).toEqual({ description: "D", default: "a" });
    expect(body([isString, metadata({ examples: ["a", "b"] })], { target: "openapi-3.0" })).toEqual({
      ...STRING,
      example: "a",
    });
    expect(() => body({ a: metadata({ examples: [1n] }) })).toThrow("At a: The examples in metadata()");
  });

  test("an id is written once, and what a use adds stands beside the reference", () => {
    const { properties, $defs } = body({ a: [required, user], b: user, c: [required, user, description("Author")] });
    expect(properties).toEqual({
      a: def("User"),
      b: { anyOf: [def("User"), NULL] },
      c: { description: "Author", ...def("User") },
    });
    expect($defs).toEqual({ User: USER });
  });

  test("two ids for one schema stay two", () => {
    const [a, b] = ["A", "B"].map((id) => [text, metadata({ id })]);
    expect(body({ a, b })).toMatchObject({ properties: { a: def("A"), b: def("B") }, $defs: { A: STRING, B: STRING } });
  });

  test("one id for two schemas is a mistake", () => {
    const named = (rules: Rules) => [rules, metadata({ id: "A" })];
    expect(() => body({ a: named(isString), b: named(isNumber) })).toThrow(
      "At b: The id 'A' names two different schemas",
    );
    expect(body({ a: named(isString), b: named(isString) }).$defs).toEqual({ A: STRING });
  });

  test("a derived shape drops the id", () => {
    const derived = { a: partial(user), b: extend(user, { age: isNumber }) };
    expect(JSON.stringify(body(derived))).not.toContain("$ref");
    const { properties, $defs } = body({ ...derived, c: stripExtraProperties(user), d: [required, user] });
    expect(JSON.stringify(properties).match(/\$ref/g)).toHaveLength(1);
    expect($defs).toEqual({ User: USER });
  });

  test("a shape that stands only as a branch keeps its id, and gains the tag", () => {
    const { anyOf, $defs } = body(variant("is", { user, nobody: {} })) as { anyOf: object[]; $defs: { User: object } };
    expect(anyOf[0]).toEqual(def("User"));
    expect($defs.User).toMatchObject({ properties: { is: tag("user") }, required: ["name", "is"] });
  });
});

describe("toJsonSchemas", () => {
  const user: Rules = [required, { team: lazy(() => team) }];
  const team: Rules = { members: [required, arrayOf(user)], name: text };

  test("refers to named rules wherever they are used, and not to a name for every string", () => {
    expect(toJsonSchemas({ User: user, Team: [required, team], Text: isString, Same: user })).toEqual({
      User: closed({ team: { anyOf: [component("Team"), NULL] } }),
      Team: closed({ members: { type: "array", items: component("User") }, name: STRING }, ["members", "name"]),
      Text: STRING,
      Same: component("User"),
    });
  });

  test("adds the definitions that the named ones need", () => {
    const chain: Rules = [required, { next: arrayOf(lazy(() => chain)) }];
    const schemas = toJsonSchemas({ node: { chain, id: [text, metadata({ id: "Id" })] } }, { target: "draft-07" });
    expect(Object.keys(schemas)).toEqual(["node", "node1", "Id"]);
    expect(schemas.node.properties).toEqual({
      chain: { $ref: "#/definitions/node1" },
      id: { $ref: "#/definitions/Id" },
    });
  });

  test("names the place of a mistake", () => {
    expect(() => toJsonSchemas({ User: { a: tester(Boolean) } })).toThrow(
      "At User -> a: JSON Schema (openapi-3.1) cannot",
    );
    expect(() => toJsonSchemas({ "a b": isString })).toThrow("may hold only letters");
    expect(() => toJsonSchemas([isString] as never)).toThrow("Write toJsonSchemas(");
  });
});

describe("strict", () => {
  const strict = (rules: Rules) => body(rules, { exact: false, strict: true });

  test("closes every object, requires every key and leaves out what strict modes lack", () => {
    expect(strict(allowExtraProperties({ a: trim, b: [required, arrayOf(text), uniqueItems()] }))).toEqual(
      closed({ a: { type: ["string", "null"] }, b: { type: "array", items: STRING } }, ["a", "b"]),
    );
  });

  test("has nothing beside a reference", () => {
    const name = [text, metadata({ id: "Name" })];
    expect(strict({ a: [name, description("A")], b: [name, maxLength(2)] }).properties).toEqual({
      a: { description: "A", anyOf: [def("Name")] },
      b: { ...STRING, maxLength: 2 },
    });
  });

  test.each<[Rules, string]>([
    [
      { a: { b: [notNull, isString] } },
      "At a -> b: A strict schema cannot express an optional key that refuses null; let it",
    ],
    [{ a: anyProperty({ value: isString }) }, "At a: A strict schema cannot express a dictionary; declare its keys"],
    [
      either([{ a: text }, { b: text }]),
      "At (root): A strict schema cannot express a union at the root; put it under a key",
    ],
    [isString, "a root that is not an object"],
    [{ a: arrayOf(tester(Boolean)) }, "At a: A strict schema cannot express an array of any items"],
    [{ a: required }, "At a: A strict schema cannot express a value of any type"],
    [{ a: tupleOf([isString, isNumber]) }, "a tuple of different items"],
    [{ a: isFile }, "a file"],
  ])("names the place and the mend: %#", (rules, message) => expect(() => strict(rules)).toThrow(message));
});

describe("size", () => {
  /** A rule that counts how often it is asked for its schema. */
  function counted() {
    const count = { asked: 0 };
    const jsonSchema = () => (count.asked++, STRING);
    return [count, defineValidator({ code: "mine", message: "Must", test: () => true, jsonSchema })] as const;
  }

  test("a literal of 10,000 keys", () => {
    const keys = Array.from({ length: 10_000 }, (_, index) => `k${index}`);
    expect(body(Object.fromEntries(keys.map((key) => [key, text]))).required).toEqual(keys);
  });

  test.each<[string, (below: Rules) => Rules]>([
    ["literals", (below) => below],
    ["references", (below) => lazy(() => below)],
  ])("six levels of %s that each use the one below eight times", (_, use) => {
    const [count, leaf] = counted();
    let rules: Rules = { leaf: [leaf, trim] };
    for (let level = 0; level < 6; level++) {
      const below: Rules = rules;
      rules = Object.fromEntries([..."abcdefgh"].map((key) => [key, use(below)]));
    }
    expect(JSON.stringify(body(rules)).length).toBeLessThan(200_000);
    expect(count.asked).toBe(1);
    expect(JSON.stringify(body(rules, { side: "output" })).length).toBeLessThan(200_000);
  });

  test("a small part is written out wherever it is used", () => {
    const address = { street: text, city: text };
    expect(body({ from: address, to: address }).$defs).toBeUndefined();
  });

  test("a union of 40 operators, each with a lazy of its own, is one definition", () => {
    const operators = Array.from({ length: 40 }, (_, op) => ({
      op: [required, equals(op)],
      of: lazy(() => expression),
    }));
    const expression: Rules = either(operators);
    const { $defs } = toJsonSchema(expression) as { $defs: { node: { anyOf: object[] } } };
    expect(Object.keys($defs)).toEqual(["node"]);
    expect($defs.node.anyOf).toHaveLength(40);
  });
});

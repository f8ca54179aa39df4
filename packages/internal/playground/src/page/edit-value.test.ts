import { expect, test } from "vitest";
import { changeFor } from "./edit-value.js";

function edited(text, edit) {
  const { from, to, insert } = changeFor(text, edit);
  return text.slice(0, from) + insert + text.slice(to);
}

test.each([
  ["{ a: 1, /* why */ f() {} }", ["a"], "{ a: 7, /* why */ f() {} }"],
  ['{ "a b": [0, { c: -1 }] }', ["a b", 1, "c"], '{ "a b": [0, { c: 7 }] }'],
  ["({ a: (1) }); // note", ["a"], "({ a: (7) }); // note"],
  ["{ a: 1, a: 2 }", ["a"], "{ a: 1, a: 7 }"],
  ["{ 1: 1 }", ["1"], "{ 1: 7 }"],
  ["{ a: 1, ...more }", ["a"], "{ a: 1, ...more, a: 7 }"],
  ["{}", ["a", "b-c"], '{ a: { "b-c": 7 } }'],
  ["{}", ["__proto__"], '{ ["__proto__"]: 7 }'],
  ["{\n  a: 1,\n}", ["b"], "{\n  a: 1,\n  b: 7,\n}"],
  ["{\n  a: 1, // one\n}", ["b"], "{\n  a: 1, // one\n  b: 7,\n}"],
  ["{\n  a: 1 // one\n}", ["b"], "{\n  a: 1, // one\n  b: 7\n}"],
  ["{ a: null }", ["a", 1], "{ a: [undefined, 7] }"],
  ["[1]", [2], "[1, undefined, 7]"],
  ['"text"', [], "7"],
  ["", ["a"], "{ a: 7 }"],
  ["// nothing", [], "// nothing\n7"],
])("setting in %j at %j", (text, path, expected) => {
  expect(edited(text, { kind: "set", path, code: "7" })).toBe(expected);
});

test.each([
  ["{ a: [] }", "{ a: [{}] }"],
  ["{ a: [1] }", "{ a: [1, {}] }"],
  ["{ a: undefined }", "{ a: [{}] }"],
  ["{ b: 1 }", "{ b: 1, a: [{}] }"],
])("appending in %j", (text, expected) => {
  expect(edited(text, { kind: "append", path: ["a"], code: "{}" })).toBe(expected);
});

test.each([
  ["[1, 2, 3]", 0, "[2, 3]"],
  ["[1, 2, 3,]", 2, "[1, 2,]"],
  ["[(1), (2)]", 1, "[(1)]"],
  ["[\n  1,\n]", 0, "[]"],
])("removing from %j item %i", (text, index, expected) => {
  expect(edited(text, { kind: "remove", path: [index] })).toBe(expected);
});

test.each([
  ["{ a: new Map([['b', 1]]) }", ["a", "b"]],
  ["[...items, 1]", [1]],
  ["Array(3).fill(0)", [0]],
  ["{ get a() { return 1; } }", ["a"]],
])("what code computes is not overwritten: %j", (text, path) => {
  expect(() => changeFor(text, { kind: "set", path, code: "7" })).toThrow("Change it in the editor");
});

test.each(["{ a: ", "{} {}"])("a text that does not parse is left alone: %j", (text) => {
  expect(() => changeFor(text, { kind: "set", path: ["a"], code: "7" })).toThrow(SyntaxError);
});

import { tryValidateAsync } from "@inv/async";
import { isNumber } from "@inv/is-number";
import { combinator, defineCombinator, defineValidator, validationResult } from "@inv/protocol";
import { expect, test } from "vitest";
import { checkConformance } from "../index.js";

const isIterable = (value) => typeof value === "object" && typeof value[Symbol.iterator] === "function";
const readAll = (iterable) => [...iterable];

const eachOf = (rules, read) =>
  defineCombinator({
    code: "eachOf",
    message: "Must be iterable",
    children: [{ rules, part: true }],
    build: (plan) => (value, scope) => {
      if (!isIterable(value)) return scope.fail(plan.rule, value);
      const inner = scope.enter(value);
      return read(value, scope).map((item, index) => ((inner.key = index), plan.children[0].run(item, inner)));
    },
  });
const throughCall = (value, scope) => scope.call(readAll, value);
const samples = () => ({ converts: [[[1, 2].values(), [1, 2]]], rejects: [["a"].values(), 7] });

test("a staged combinator that reads an iterator in its step is caught, though its own children are sync", async () => {
  expect(
    await tryValidateAsync(
      [1, 2].values(),
      eachOf(async () => {}, readAll),
    ),
  ).toEqual({ ok: true, value: [] });
  const problem =
    "as an iterator it is read more than once, so an async run in which the rules inside it wait gives another output; " +
    "read it once, through scope.call(read, value) or in a transform that comes first";
  await expect(checkConformance(eachOf(isNumber, readAll), samples())).rejects.toThrow(problem);
  await expect(checkConformance(eachOf(isNumber, readAll), { rejects: [7] })).rejects.toThrow(problem);
});

test("so is one whose children are async", async () => {
  const rule = eachOf(async () => {}, readAll);
  await expect(checkConformance(rule, { converts: [[[1], [1]]], async: true })).rejects.toThrow("read more than once");
});

test("reading through scope.call conforms", async () => {
  await checkConformance(eachOf(isNumber, throughCall), samples());
  const { value } = await tryValidateAsync(
    [1, 2].values(),
    eachOf(async () => {}, throughCall),
  );
  expect(value).toEqual([1, 2]);
});

test("a callback combinator that reads an iterator is caught", async () => {
  const rule = combinator((value, apply) => {
    if (!isIterable(value)) return undefined;
    return validationResult({ errors: [...value].flatMap((item, index) => apply(item, isNumber, index).errors) });
  });
  await expect(checkConformance(rule, { rejects: [["a"]] })).rejects.toThrow("the rules inside it wait passes");
});

test("a test that reads an iterator must be impure", async () => {
  const definition = { code: "noZero", message: "Must hold no 0", test: (v) => !isIterable(v) || ![...v].includes(0) };
  await expect(checkConformance(defineValidator(definition), { rejects: [[0]] })).rejects.toThrow("more than once");
  await checkConformance(defineValidator({ ...definition, impure: true }), { rejects: [[0]] });
});

test("a sample that is an iterator is held to what it says", () =>
  expect(checkConformance(eachOf(isNumber, throughCall), { rejects: [[1].values()] })).rejects.toThrow(
    "rejects[0]: must fail, but passes",
  ));

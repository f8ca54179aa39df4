import { defineCombinator, ValidationError } from "@inv/protocol";
import { expect, test } from "vitest";
import { checkConformance } from "./index.js";

const warning = (messageFor, pathFor = (scope) => scope.path) =>
  defineCombinator({
    version: 2,
    code: "old",
    children: [],
    build: () => (value, scope) => {
      scope.warn(new ValidationError(messageFor(value, scope), { code: "old", path: pathFor(scope) }));
      return value;
    },
  });
const check = (...args) => checkConformance(warning(...args), { accepts: [1] });

test("a marker of version 2 that warns conforms", () => check(() => "Is old"));

test("warnings must be the same in each engine, and at each place", async () => {
  await expect(check((_, scope) => (scope.settings.call ? "Is old" : "Was old"))).rejects.toThrow(
    "tryValidateAsync gives other warnings",
  );
  await expect(
    check(
      () => "Is old",
      () => [],
    ),
  ).rejects.toThrow("as the property 'field' it gives other warnings");
});

test("a warning must not quote the input", () =>
  expect(check((value) => (typeof value === "string" ? `${value} is old` : "Is old"))).rejects.toThrow(
    "a password: is quoted",
  ));

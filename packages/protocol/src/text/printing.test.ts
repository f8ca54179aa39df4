import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import {
  describeValue,
  formatPath,
  isValidationError,
  printable,
  timeOf,
  ValidationError,
  virtualProperty,
} from "../index.js";

test("a path prints on one line", () => {
  expect(formatPath([])).toBe("(root)");
  expect(formatPath(["a", 0, virtualProperty("value"), Symbol("s")])).toBe("a -> 0 -> (value) -> Symbol(s)");
  expect(formatPath(["a\nb\u001b[31m\u2028\u202e"])).toBe("a\\nb\\u001b[31m\\u2028\\u202e");
});

test("a long name is cut between code points", () => {
  expect(printable("😀".repeat(100))).toBe("😀".repeat(100));
  expect(printable("😀".repeat(5_000_000))).toBe("😀".repeat(100) + "…");
});

test.each([
  ["local", "'local'"],
  [7n, "7n"],
  [null, "null"],
  [Symbol("s"), "Symbol(s)"],
  [Map, "Map"],
  [[() => {}][0], "a function"],
  [runInNewContext("new Date(0)"), "1970-01-01T00:00:00.000Z"],
  [new Date(NaN), "an invalid date"],
  [[1], "an array"],
  [Object.create(null), "an object"],
])("describeValue (%#)", (value, text) => {
  expect(describeValue(value)).toBe(text);
});

test("an imitation of a date has no time", () => {
  expect([Object.create(Date.prototype), { [Symbol.toStringTag]: "Date" }].map(timeOf)).toEqual([undefined, undefined]);
});

test("an error's value can be read, but is never shown", () => {
  const error = new ValidationError("Must be longer", { value: "hunter2" });
  expect(error.value).toBe("hunter2");
  expect(JSON.stringify(error) + inspect(error, { showHidden: true }) + JSON.stringify({ ...error })).not.toContain(
    "hunter2",
  );
  expect("stack" in error).toBe(false);
  expect([error, JSON.parse(JSON.stringify(error)), null].map(isValidationError)).toEqual([true, false, false]);
});

test("any params and path turn into JSON", () => {
  const cycle = Object.create(null);
  cycle.self = cycle;
  const params = { big: 1n, symbol: Symbol("s"), pattern: /x/g, date: new Date(0), values: [null, 1], cycle };
  expect(JSON.parse(JSON.stringify(new ValidationError("x", { params, path: [Symbol("s"), 1] })))).toEqual({
    message: "x",
    code: "custom",
    path: ["Symbol(s)", 1],
    params: {
      big: "1",
      symbol: "Symbol(s)",
      pattern: "/x/g",
      date: "1970-01-01T00:00:00.000Z",
      values: [null, 1],
      cycle: { self: { self: {} } },
    },
  });
});

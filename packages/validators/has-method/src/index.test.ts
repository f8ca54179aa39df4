import { runInNewContext } from "node:vm";
import { tryValidateAsync } from "@inv/async";
import { check } from "@inv/check";
import { RuleError, testValue, tryValidate, validateValue } from "@inv/core";
import { invariant } from "@inv/invariant";
import { checkConformance } from "@inv/testing";
import { expect, test, vi } from "vitest";
import { hasMethod } from "./index.js";

class Queue {
  at() {
    throw new RangeError("Bad secret");
  }
}
const messageOf = (...args: Parameters<typeof tryValidate>) => tryValidate(...args).errors?.[0]?.message;

test("hasMethod accepts own and inherited methods", () =>
  checkConformance(hasMethod("shift"), {
    accepts: [
      [],
      { shift() {} },
      class {
        static shift() {}
      },
      runInNewContext("[]"),
    ],
    rejects: [{}, { shift: 1 }, Object.create(null), { constructor: { name: "secret" } }, new (class {})()],
    code: "hasMethod",
    message: "Must have a method shift(), which this object lacks",
  }));

test("hasMethod takes a symbol, and primitives", () =>
  checkConformance(hasMethod(Symbol.iterator), {
    accepts: ["", new Set()],
    rejects: [new Queue()],
    code: "hasMethod",
    message: "Must have a method [Symbol.iterator](); implement it on type Queue",
  }));

test("with args, hasMethod tells a method that threw", () =>
  checkConformance(hasMethod("at", { args: [0] }), {
    accepts: [[1], "a"],
    rejects: [new Queue()],
    code: "hasMethod",
    message: "Must have a method at() that can be called; on type Queue it threw RangeError",
  }));

test("with args, hasMethod tells a method that is missing", () =>
  checkConformance(hasMethod("shift", { args: [] }), {
    rejects: [new Queue()],
    code: "hasMethod",
    message: "Must have a method shift(); implement it on type Queue",
  }));

test("hasMethod names primitives and any name", () => {
  expect(messageOf(7n, hasMethod("shift"))).toBe("Must have a method shift(), which type BigInt lacks");
  expect(messageOf([], hasMethod(Symbol("drain")))).toBe(
    "Must have a method [Symbol(drain)](), which type Array lacks",
  );
  expect(messageOf([], hasMethod("a\nb"))).toBe("Must have a method a\\nb(), which type Array lacks");
});

test("hasMethod calls the method only with args: once, and on the value", () => {
  const value = { push: vi.fn(() => "ignored") };
  validateValue(value, hasMethod("push"));
  expect(validateValue(value, hasMethod("push", { args: [1, 2] }))).toBe(value);
  expect(value.push.mock.calls).toEqual([[1, 2]]);
  expect(value.push.mock.contexts[0]).toBe(value);
});

test.each([new Error("secret"), "secret", { message: "secret", name: "secret" }, undefined])(
  "what was thrown stays out of the error",
  (thrown) => {
    const { errors } = tryValidate(
      {
        run() {
          throw thrown;
        },
      },
      hasMethod("run", { args: [] }),
    );
    expect(errors?.[0]?.params).toEqual({ name: "run", threw: true });
    expect(JSON.stringify(errors)).not.toContain("secret");
  },
);

test("an async run counts a rejection as a throw, and calls the method once", async () => {
  const load = vi.fn(async (ok) => {
    if (!ok) throw new TypeError("secret");
  });
  const { errors } = await tryValidateAsync({ load }, [
    hasMethod("load", { args: [true] }),
    hasMethod("load", { args: [false] }),
  ]);
  expect(errors?.[0]?.message).toBe("Must have a method load() that can be called; it threw TypeError");
  expect(load.mock.calls).toEqual([[true], [false]]);
});

test("a sync run leaves no unhandled rejection", async () => {
  const onUnhandled = vi.fn();
  process.on("unhandledRejection", onUnhandled);
  const passed = testValue({ load: () => Promise.reject(new Error("Late")) }, hasMethod("load", { args: [] }));
  await new Promise(setImmediate);
  process.off("unhandledRejection", onUnhandled);
  expect(passed).toBe(true);
  expect(onUnhandled).not.toHaveBeenCalled();
});

test.each([undefined, { args: [] }])("in an invariant, hasMethod has a title and judges a missing value", (options) => {
  for (const value of [null, undefined]) {
    expect(check(invariant("Is a queue", [hasMethod("shift", options)]), value).children).toMatchObject([
      {
        title: "Method shift() implemented",
        status: "violated",
        message: "Must have a method shift(), but the value is missing",
      },
    ]);
  }
});

test("hasMethod takes a message, with or without options", () => {
  expect(messageOf({}, hasMethod("at", "No"))).toBe("No");
  expect(
    messageOf(
      {},
      hasMethod("at", undefined, () => "No"),
    ),
  ).toBe("No");
  expect(messageOf(new Queue(), hasMethod("at", { args: [] }, "No"))).toBe("No");
});

test("hasMethod refuses bad arguments", () => {
  expect(() => hasMethod(undefined as never)).toThrow(RuleError);
  expect(() => hasMethod("at", [0] as never)).toThrow(RuleError);
  expect(() => hasMethod("at", { args: 0 } as never)).toThrow(RuleError);
  expect(() => hasMethod("at", { arguments: [] } as never)).toThrow(RuleError);
  expect(() => hasMethod("at", "No" as never, "No")).toThrow(RuleError);
});

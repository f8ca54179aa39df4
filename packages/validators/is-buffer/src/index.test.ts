import { runInNewContext } from "node:vm";
import { testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test, vi } from "vitest";
import { isBuffer } from "./index.js";

test("isBuffer accepts byte arrays from any realm", () =>
  checkConformance(isBuffer, {
    accepts: [Buffer.from("hi"), Buffer.alloc(0), new Uint8Array(2), runInNewContext("new Uint8Array(2)")],
    rejects: [
      "hi",
      7,
      [1],
      new ArrayBuffer(2),
      new DataView(new ArrayBuffer(2)),
      new Int8Array(2),
      new Uint8ClampedArray(2),
      Buffer.from("hi").toJSON(),
      { [Symbol.toStringTag]: "Uint8Array" },
      Object.create(Uint8Array.prototype),
    ],
    code: "isBuffer",
    message: "Must be a buffer",
  }));

test("isBuffer is a type check", () => {
  expect(tryValidate("text", isBuffer).errors?.[0]?.details.typeCheck).toBe(true);
});

test("isBuffer works without Node's globals", () => {
  vi.stubGlobal("Buffer", undefined);
  try {
    expect([new Uint8Array(1), [0]].map((value) => testValue(value, isBuffer))).toEqual([true, false]);
  } finally {
    vi.unstubAllGlobals();
  }
});

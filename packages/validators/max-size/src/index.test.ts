import { runInNewContext } from "node:vm";
import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { maxSize } from "./index.js";

const collections = (size) => [
  new Set(Array(size).keys()),
  new Map(Array(size).entries()),
  runInNewContext(`new Set(Array(${size}).keys())`),
];
const buffers = (size) => [
  Buffer.alloc(size),
  new DataView(new ArrayBuffer(size)),
  new SharedArrayBuffer(size),
  runInNewContext(`new ArrayBuffer(${size})`),
  new Blob(["x".repeat(size)]),
];

test("maxSize counts entries", () =>
  checkConformance(maxSize(4), {
    accepts: [...collections(4), ...collections(3)],
    rejects: collections(5),
    code: "maxSize",
    message: "Must have at most 4 entries",
  }));

test("maxSize counts bytes, not items", () =>
  checkConformance(maxSize(4), {
    accepts: [...buffers(4), ...buffers(3), new Uint16Array(2)],
    rejects: [...buffers(5), new Uint16Array(3)],
    code: "maxSize",
    message: "Must have at most 4 bytes",
  }));

test("maxSize refuses other types", () =>
  checkConformance(maxSize(1), {
    rejects: ["a", [1], 1, { size: 1 }, { byteLength: 1 }, Object.create(ArrayBuffer.prototype)],
    code: "maxSize",
    message: "Must be a map, set, buffer or file with a size of at most 1",
  }));

test("maxSize reports its params, and takes a message", () => {
  expect(tryValidate(3, maxSize(5, "No")).errors).toMatchObject([{ message: "No", params: { limit: 5 } }]);
});

test.each([undefined, -1, 1.5, "1"])("the limit %j is a mistake", (limit) => {
  expect(() => maxSize(limit)).toThrow(RuleError);
});

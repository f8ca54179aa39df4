import { runInNewContext } from "node:vm";
import { RuleError, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { minSize } from "./index.js";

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

test("minSize counts entries", () =>
  checkConformance(minSize(4), {
    accepts: [...collections(4), ...collections(5)],
    rejects: collections(3),
    code: "minSize",
    message: "Must have at least 4 entries",
  }));

test("minSize counts bytes, not items", () =>
  checkConformance(minSize(4), {
    accepts: [...buffers(4), ...buffers(5), new Uint16Array(2)],
    rejects: [...buffers(3), new Uint16Array(1)],
    code: "minSize",
    message: "Must have at least 4 bytes",
  }));

test("minSize refuses other types", () =>
  checkConformance(minSize(1), {
    rejects: ["a", [1], 1, { size: 1 }, { byteLength: 1 }, Object.create(ArrayBuffer.prototype)],
    code: "minSize",
    message: "Must be a map, set, buffer or file with a size of at least 1",
  }));

test("minSize reports its params, and takes a message", () => {
  expect(tryValidate(3, minSize(5, "No")).errors).toMatchObject([{ message: "No", params: { limit: 5 } }]);
});

test.each([undefined, -1, 1.5, "1"])("the limit %j is a mistake", (limit) => {
  expect(() => minSize(limit)).toThrow(RuleError);
});

test("a proxy counts as the collection that it stands for", () => {
  const get = (set, key) => (typeof set[key] === "function" ? set[key].bind(set) : set[key]);
  const proxy = new Proxy(new Set([1, 2]), { get });
  expect([2, 3].map((limit) => tryValidate(proxy, minSize(limit)).ok)).toEqual([true, false]);
});

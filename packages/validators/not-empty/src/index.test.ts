import { runInNewContext } from "node:vm";
import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { notEmpty } from "./index.js";

test("notEmpty accepts what holds something", () =>
  checkConformance(notEmpty, {
    accepts: [
      " ",
      [undefined],
      { a: undefined },
      { [Symbol()]: 1 },
      { length: 0 },
      new Map([[1, 1]]),
      new Set([0]),
      new Uint8Array(1),
      runInNewContext("new Set([1])"),
    ],
    rejects: [
      "",
      [],
      {},
      Object.create(null),
      new Map(),
      new Set(),
      Buffer.alloc(0),
      runInNewContext("new Map()"),
      runInNewContext("({})"),
    ],
    code: "notEmpty",
    message: "Must not be empty",
  }));

test("notEmpty refuses types that cannot be empty", () =>
  checkConformance(notEmpty, {
    rejects: [
      0,
      3,
      true,
      3n,
      Symbol(),
      Math.abs,
      new Date(0),
      new (class {
        size = 1;
      })(),
      Object.create(Map.prototype),
      new DataView(new ArrayBuffer(1)),
    ],
    code: "notEmpty",
    message: "Must be a string, array, map, set or plain object that is not empty",
  }));

import { runInNewContext } from "node:vm";
import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isRegExp } from "./index.js";

test("isRegExp accepts a regular expression from any realm", () =>
  checkConformance(isRegExp, {
    accepts: [/a/, /a/gy, runInNewContext("/a/"), new (class extends RegExp {})("a")],
    rejects: [
      "/a/",
      { source: "a" },
      { [Symbol.toStringTag]: "RegExp" },
      RegExp.prototype,
      Object.create(RegExp.prototype),
    ],
    code: "isRegExp",
    message: "Must be a regular expression",
  }));

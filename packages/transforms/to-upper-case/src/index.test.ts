import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { toUpperCase } from "./index.js";

test("toUpperCase converts strings only", () =>
  checkConformance(toUpperCase, {
    accepts: ["", "1 DE-CH"],
    converts: [
      ["title", "TITLE"],
      ["straße", "STRASSE"],
    ],
    rejects: [7, ["a"], new String("a")],
    code: "toUpperCase",
    message: "Must be a string",
  }));

import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { toLowerCase } from "./index.js";

test("toLowerCase converts strings only", () =>
  checkConformance(toLowerCase, {
    accepts: ["", "1 ada@example.com"],
    converts: [
      ["TITLE", "title"],
      ["ÄÖ", "äö"],
      ["ΟΔΟΣ", "οδος"],
    ],
    rejects: [7, ["a"], new String("a")],
    code: "toLowerCase",
    message: "Must be a string",
  }));

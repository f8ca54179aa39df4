import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { isString } from "./index.js";

test("isString accepts primitive strings only", () =>
  checkConformance(isString, {
    accepts: ["", "text", "\u{1F600}"],
    rejects: [7, true, ["text"], {}, new String("text"), Symbol("text")],
    code: "isString",
    message: "Must be a string",
  }));

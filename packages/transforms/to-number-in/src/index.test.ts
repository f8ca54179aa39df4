import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { toNumberIn } from "./index.js";

test("toNumberIn has a package of its own name", () =>
  checkConformance(toNumberIn("de"), { converts: [["1.234,5", 1234.5]], rejects: ["1.5"], code: "toNumberIn" }));

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SHOW = `
  const { errors } = inv.tryValidate(1, inv.isString);
  console.log(errors[0]);
  for (const [name, value] of Object.entries(inv)) {
    if (/^class\\b/.test(typeof value === "function" && value) && value.name !== name) console.log("renamed", name);
  }`;

test.each([
  ["module", 'import * as inv from "@inv/all";'],
  ["commonjs", 'const inv = require("@inv/all");'],
])("the built classes keep their names as %s", (format, load) => {
  const printed = execFileSync(process.execPath, [`--input-type=${format}`, "--eval", load + SHOW], {
    cwd: fileURLToPath(new URL("../../../all", import.meta.url)),
    encoding: "utf8",
  });
  expect(printed).toMatch(/^ValidationError \{\s+message: /);
  expect(printed).not.toContain("renamed");
});

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { clone } from "./git.js";
import { attempt, run } from "./shell.js";

const REQUIRED = "packages/validators/required/src/index.ts";
const IS_BOOLEAN = "packages/validators/is-boolean/src/index.ts";
const IS_STRING = "packages/validators/is-string/src/index.ts";

let checkout: string;
beforeAll(async () => {
  checkout = await clone(inject("repository"), inject("temp"));
});

/** Changes a file until the test ends. */
function edit(file: string, from: string | RegExp, to: string): void {
  const before = readFileSync(join(checkout, file), "utf8");
  expect(before).toMatch(from);
  writeFileSync(join(checkout, file), before.replace(from, to));
  onTestFinished(() => writeFileSync(join(checkout, file), before));
}

const script = (...args: string[]) => attempt(checkout, ["npm", "run", "--ignore-scripts", ...args]);

test("npm start works as the only command on a fresh clone, and changes no file", async () => {
  expect(await run(checkout, ["npm", "start"])).toContain("One or more validation errors occurred:");
  expect(await run(checkout, ["git", "status", "--porcelain"])).toBe("");
});

test("the API record notices each kind of break, and nothing else", async () => {
  // No package exports this type by name, but an export leads to it.
  edit(IS_BOOLEAN, /$/, "type Hidden = string;\nexport type Shown = Hidden[];\n");
  await run(checkout, ["npm", "run", "api"]);
  expect(await script("api", "--", "--check")).toMatchObject({ status: 0 });

  edit(IS_BOOLEAN, "Hidden = string", "Hidden = number");
  edit(IS_STRING, 'code: "isString"', 'code: "isText"');
  edit("packages/core/src/run/position.ts", '"tooDeep"', '"tooNested"');
  edit("packages/core/src/index.ts", "validateArguments, validateOptions", "validateArguments");
  edit("packages/all/src/index.ts", "  validateOptions,\n", "");
  edit("packages/validators/is-number/src/index.ts", /value is number/g, "value is 1");
  edit(REQUIRED, "@example", "A new sentence.\n * @example");

  const { status, stderr } = await attempt(checkout, ["npm", "run", "api", "--", "--check"]);
  expect(status).toBe(1);
  expect(stderr).toContain("@inv/is-string differs from api/is-string.txt\n  - isString\n  + isText\n");
  expect(stderr).toMatch(/^ {2}- tooDeep$/m);
  expect(stderr).toMatch(/^ {2}- validateOptions$/m);
  expect(stderr).toMatch(/^ {2}\+ +is: 1;$/m);
  expect(stderr).toContain("  - type Hidden = string;\n  + type Hidden = number;\n");
  expect(stderr).not.toContain("@inv/required");

  await script("api");
  const afterRewriting = await script("api", "--", "--check");
  expect(afterRewriting.status).toBe(1);
  expect(afterRewriting.stderr).not.toContain("differs");
  expect(afterRewriting.stderr).toContain("  @inv/core exports validateOptions\n");
  expect(afterRewriting.stderr).toContain("  @inv/is-string has the code isString\n");
});

test.each([
  ["the bundler", 'export * from "./nowhere.js";', "Could not resolve"],
  ["the type checker", 'export const count: number = "one";', "TS2322"],
])("the build fails when %s does", async (_, line, cause) => {
  edit(IS_STRING, /$/, line);
  const { status, stdout, stderr } = await script("build");
  expect(status).toBe(1);
  expect(stdout + stderr).toContain(cause);
});

test("an install by pnpm does not build", async () => {
  const fresh = await clone(inject("repository"), inject("temp"));
  await run(fresh, ["npm", "run", "setup"]);
  expect(existsSync(join(fresh, "node_modules/tsup"))).toBe(true);
  expect(existsSync(join(fresh, "packages/core/dist"))).toBe(false);
});

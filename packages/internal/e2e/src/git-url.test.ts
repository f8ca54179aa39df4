import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { read } from "../../scripts/src/workspace.js";
import { CJS_BUILD, CONNECT_ERROR, LOADERS, runConnect } from "./connect-example.js";
import { checkTypes, TYPE_SETUPS } from "./consumer-types.js";
import { createProject, installedIn } from "./project.js";
import { PNPM, run, USER_ENV } from "./shell.js";

const url = `git+${pathToFileURL(inject("repository"))}`;

// Without a lockfile of its own, npm would build the clone with whatever versions are newest that day.
test("package-lock.json matches the root manifest", () => {
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  const locked = JSON.parse(read("package-lock.json")).packages[""];
  expect([locked.dependencies, locked.devDependencies]).toEqual([dependencies, devDependencies]);
});

describe.each(["npm", "pnpm"])("a git URL, installed by %s", (client) => {
  const project = createProject(inject("temp"), inject("emptyRegistry"));

  beforeAll(async () => {
    if (client === "npm") return void (await run(project, ["npm", "install", url]));
    const pinned = `${url}#${(await run(inject("repository"), ["git", "rev-parse", "HEAD"])).trim()}`;
    writeFileSync(join(project, "pnpm-workspace.yaml"), `onlyBuiltDependencies:\n  - "inv@${pinned}"\n`);
    // pnpm may build the clone with the pnpm that it finds on the PATH.
    await run(project, [PNPM, "add", pinned], { ...USER_ENV, PATH: `${join(PNPM, "..")}:${USER_ENV.PATH}` });
  });

  if (client === "npm")
    test("brings no other package", async () => {
      expect(await installedIn(project)).toEqual(["inv"]);
    });

  test.each(LOADERS)("prints the error through %s", async (loader) => {
    expect(await runConnect(project, "inv", loader)).toBe(CONNECT_ERROR);
  });

  test.each([
    ["ESM", ["--input-type=module"], "await import"],
    ["CJS", ["--input-type=commonjs", CJS_BUILD], "require"],
  ])("holds one copy of the protocol in %s", async (_, flags, load) => {
    const program = `
      const [protocol, core, all, { arrayOf }] = [${["inv/protocol", "inv/core", "inv", "inv/array-of"].map((name) => `${load}("${name}")`)}];
      console.log(
        core.tryValidate(1, arrayOf([])).errors[0] instanceof protocol.ValidationError,
        arrayOf([]).build === protocol.eachItem,
        all.validateValue === core.validateValue,
      );`;
    expect(await run(project, ["node", ...flags, "-e", program])).toBe("true true true\n");
  });

  test.for(TYPE_SETUPS)("has types for .%s under %s and %s", async (setup) => {
    expect(await checkTypes(project, "inv", setup)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { ROOT } from "../../scripts/src/workspace.js";
import { CJS_BUILD, CONNECT_ERROR, CONNECT_PACKAGES, LOADERS, runConnect } from "./connect-example.js";
import { checkTypes, TYPE_SETUPS } from "./consumer-types.js";
import { createProject, tarballsIn } from "./project.js";
import { attempt, PNPM, run } from "./shell.js";

const PACK = ["npm", "--prefix", ROOT, "run", "--ignore-scripts", "tarballs", "--", "--out", "vendor"];

describe.each(["npm", "pnpm"])("a few tarballs, installed by %s", (client) => {
  const project = createProject(inject("temp"), inject("emptyRegistry"));

  beforeAll(async () => {
    await run(project, [...PACK, ...CONNECT_PACKAGES]);
    const tarballs = tarballsIn(join(project, "vendor"));
    if (client === "pnpm")
      appendFileSync(join(project, "pnpm-workspace.yaml"), readFileSync(join(project, "vendor/pnpm-overrides.yaml")));
    await run(project, [...(client === "npm" ? ["npm", "install"] : [PNPM, "add"]), ...tarballs]);
  });

  test("are those asked for and those that they need", () => {
    const names = tarballsIn(join(project, "vendor")).map((file) => /vendor.inv-(.*)-\d/.exec(file)![1]);
    expect(names.sort()).toEqual([...CONNECT_PACKAGES, "bound", "protocol"].sort());
  });

  test.each(LOADERS)("print the error through %s", async (loader) => {
    expect(await runConnect(project, "@inv", loader)).toBe(CONNECT_ERROR);
  });
});

test("packing a package that does not exist says so", async () => {
  expect(await attempt(inject("temp"), [...PACK, "isString"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("There is no package @inv/isString"),
  });
});

describe("all the tarballs", () => {
  const project = inject("installed");

  test("give import and require one copy", async () => {
    const program =
      'import("@inv/all").then((all) => console.log(all.isString === require("@inv/is-string").isString))';
    expect(await run(project, ["node", "--input-type=commonjs", "-e", program])).toBe("true\n");
  });

  test("mix the rules and errors of the CJS and ESM builds", async () => {
    expect(await run(project, ["node", CJS_BUILD, "mixed-builds.js"])).toBe("The builds mix\n");
  });

  test.for(TYPE_SETUPS)("have whole declarations for .%s under %s and %s", async (setup) => {
    expect(await checkTypes(project, "@inv", setup)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

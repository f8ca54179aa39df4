import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { demand, writePackage } from "./scaffold-files.js";
import { namesFor, readme, source, testCase, type Names } from "./scaffold-starter.js";
import { listPackages, read, ROOT } from "./workspace.js";

/** Makes a package in packages/validators, and gives the next steps. */
export function scaffoldInWorkspace(name: string, installs: boolean): string {
  const shortName = name.replace(/^@inv\//, "");
  demand(
    !shortName.startsWith("@"),
    "A package in this workspace has the scope @inv; for another scope, add --out DIR.",
  );
  const names = namesFor(`@inv/${shortName}`);
  // @inv/all re-exports every package, so no two may export one name.
  const exported = new RegExp(`^export (?:(?:const|function|class) |\\{[^}]*\\b)${names.exportName}\\b`, "m");
  for (const pkg of listPackages()) {
    demand(pkg.shortName !== shortName, `${pkg.name} exists already.`);
    demand(!exported.test(read(`${pkg.directory}/src/index.ts`)), `${pkg.name} exports ${names.exportName} already.`);
  }

  const directory = `packages/validators/${shortName}`;
  writePackage(join(ROOT, directory), {
    "README.md": readme(names),
    "src/index.ts": source(names),
    "src/index.test.ts": unitTest(names),
    "src/index.test-d.ts": typeTest(names),
  });
  run("npm run --silent sync");
  // The lockfile lists every package of the workspace, and `npm test` refuses one that is out of date.
  const { scripts } = JSON.parse(read("package.json")) as { scripts: { setup: string } };
  const install = scripts.setup.replace("--frozen-lockfile", "--no-frozen-lockfile");
  if (installs) run(install);

  return [
    `Made ${names.packageName} in ${directory}. Write the rule in src/index.ts, its samples in src/index.test.ts and`,
    `its README. Add "${names.exportName}: None;", or the type of its params, to BuiltInParams in`,
    "packages/reports/messages/src/catalog.ts. Then, in the root of the workspace:\n",
    ...(installs ? [] : [`  ${install}`]),
    `  npx vitest run ${directory}`,
    "  npm run sync",
    "  npm run api",
    "  npm run changeset",
  ].join("\n");
}

function run(command: string): void {
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" });
  demand(status === 0, `The package is written, but "${command}" failed. Mend the cause and run it again.`);
}

const unitTest = (names: Names): string => `import { checkConformance } from "@inv/testing";
import { test } from "vitest";
import { ${names.exportName} } from "./index.js";

${testCase(names)}`;

const typeTest = ({ exportName }: Names): string => `import type { Infer } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import type { ${exportName} } from "./index.js";

test("${exportName} infers an optional number", () => {
  expectTypeOf<Infer<typeof ${exportName}>>().toEqualTypeOf<number | null | undefined>();
});
`;

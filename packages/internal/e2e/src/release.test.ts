// One story, in order: a first release, a patch to one validator, then a newer protocol and core.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { listPackages } from "../../scripts/src/workspace.js";
import { clone, commit } from "./git.js";
import { createProject, installedIn, tarballsIn } from "./project.js";
import { startRegistry, type Registry } from "./registry.js";
import { attempt, run } from "./shell.js";

const temp = inject("temp");
const packages = listPackages();
let registry: Registry;
let checkout: string;

const RELEASE = ["npm", "run", "--ignore-scripts", "release"];

const versionOf = (directory: string): string =>
  JSON.parse(readFileSync(join(checkout, directory, "package.json"), "utf8")).version;

async function published(): Promise<string[]> {
  const lists = packages.map(async ({ name }) =>
    (await registry.versionsOf(name)).map((version) => `${name}@${version}`),
  );
  return (await Promise.all(lists)).flat();
}

/** Releases with a changeset of these bumps, if there are any, and gives what is new on the registry. */
async function release(...bumps: string[]): Promise<string[]> {
  const before = await published();
  if (bumps.length) {
    writeFileSync(join(checkout, ".changeset/change.md"), `---\n${bumps.join("\n")}\n---\n\nA change.\n`);
    await commit(checkout);
  }
  await run(checkout, ["npm", "run", "version-packages"], registry.env);
  await commit(checkout);
  await run(checkout, RELEASE, registry.env);
  return (await published()).filter((entry) => !before.includes(entry));
}

beforeAll(async () => {
  registry = await startRegistry(temp);
  checkout = await clone(inject("repository"), temp);
  await run(checkout, ["npm", "run", "build"]);
});
afterAll(() => registry?.stop());

test("a release stops if no registry is named for the scope", async () => {
  const userconfig = join(temp, "npmrc-without-scope");
  writeFileSync(userconfig, `registry=${registry.url}`);
  expect(await attempt(checkout, RELEASE, { ...registry.env, npm_config_userconfig: userconfig })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("npm config set @inv:registry URL"),
  });
  expect(await published()).toEqual([]);
});

test("the first release publishes every package", async () => {
  expect(await release()).toEqual(packages.map(({ name, directory }) => `${name}@${versionOf(directory)}`));
});

test("three packages bring only the protocol, and validate", async () => {
  const project = createProject(temp, registry.url);
  await run(project, ["npm", "install", "@inv/core", "@inv/required", "@inv/is-string"], registry.env);
  expect(await installedIn(project)).toEqual(["@inv/core", "@inv/is-string", "@inv/protocol", "@inv/required"]);
  const program = `
    import { tryValidate } from "@inv/core";
    import { required } from "@inv/required";
    import { isString } from "@inv/is-string";
    for (const input of ["a", 7, null]) {
      const { value, errors } = tryValidate(input, [required, isString]);
      console.log(value ?? errors[0].message);
    }`;
  expect(await run(project, ["node", "--input-type=module", "-e", program])).toBe(
    "a\nMust be a string\nRequired value is missing\n",
  );
});

test("a changeset on one validator releases that package alone", async () => {
  const directory = "packages/validators/is-string";
  const next = versionOf(directory).replace(/\d+$/, (patch) => String(Number(patch) + 1));
  expect(await release('"@inv/is-string": patch')).toEqual([`@inv/is-string@${next}`]);
  expect(readFileSync(join(checkout, directory, "CHANGELOG.md"), "utf8")).toContain("A change.");
});

test("a scaffolded package passes its tests, and works among two versions of the protocol and the core", async () => {
  const versions = () => ({ protocol: versionOf("packages/protocol"), core: versionOf("packages/core") });
  const older = versions();
  const released = await release('"@inv/protocol": minor', '"@inv/core": minor');
  const newer = versions();
  expect(released).toEqual([`@inv/protocol@${newer.protocol}`, `@inv/core@${newer.core}`]);

  const validator = join(temp, "is-even");
  await run(checkout, ["npx", "tsx", "packages/internal/scripts/src/scaffold.ts", "is-even", "--out", validator]);
  writeFileSync(join(validator, ".npmrc"), `@inv:registry=${registry.url}\n`);
  for (const command of ["install", "test", "run build", "pack"]) await run(validator, ["npm", ...command.split(" ")]);

  const project = createProject(temp, registry.url);
  const dependencies = [
    `@inv/protocol@${older.protocol}`,
    `@inv/core@${older.core}`,
    "@inv/is-string",
    "@inv/compile",
    "@inv/async",
    `newer-core@npm:@inv/core@${newer.core}`,
    `validator@file:${tarballsIn(validator)[0]}`,
  ];
  await run(project, ["npm", "install", "--save-exact", ...dependencies], registry.env);

  const result = {
    value: { count: 2, name: "a", nested: 2 },
    errors: ["count isEven", "name isString", "nested isEven"],
  };
  expect(JSON.parse(await run(project, ["node", "two-versions.js"]))).toEqual({
    cores: [older.core, newer.core],
    protocols: {
      "@inv/core": older.protocol,
      "@inv/compile": older.protocol,
      "@inv/async": older.protocol,
      "@inv/is-string": older.protocol,
      "newer-core": newer.protocol,
      validator: newer.protocol,
    },
    isCompiled: true,
    results: { older: result, newer: result, compiled: result, async: result },
  });
});

test("the released checkout has not drifted", async () => {
  await run(checkout, ["npm", "run", "setup"]);
  expect(await attempt(checkout, ["npm", "run", "sync", "--", "--check"])).toMatchObject({ status: 0, stderr: "" });
});

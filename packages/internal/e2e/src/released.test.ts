import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { examplesIn } from "../../conformance/src/doc-examples.js";
import { runExample, typeProblems } from "../../conformance/src/run-example.js";
import { listReleases, promisedBy, promisesIn } from "../../scripts/src/api-promises.js";
import { listPackages, ROOT } from "../../scripts/src/workspace.js";
import { createMixedProject } from "./mixed-project.js";
import { CORRECTED, REWORDED } from "./release-changes.js";
import { run } from "./shell.js";

const isRule = ({ group }) => ["validators", "combinators", "transforms"].includes(group);
const isBase = ({ shortName }) => shortName === "core" || shortName === "protocol";

/** For each way to update some packages and not others, where a package comes from. */
const MIXES = {
  "today's packages": (pkg, old, today) => ({ checkout: today }),
  "its rules and their protocol on today's engines": (pkg, old, today) =>
    isRule(pkg) ? { checkout: old, protocol: old } : { checkout: pkg.shortName === "all" ? old : today },
  "today's rules and their protocol on its engines": (pkg, old, today) =>
    isRule(pkg) ? { checkout: today, protocol: today } : { checkout: old },
  "its engines over today's rules and protocol": (pkg, old, today) => ({
    checkout: isRule(pkg) || pkg.shortName === "protocol" ? today : old,
  }),
  "its views and rules over today's core and protocol": (pkg, old, today) => ({ checkout: isBase(pkg) ? today : old }),
};

/** Either wording may show in a mix, so both read as today's. */
const reworded = (text) =>
  REWORDED.reduce(
    (all, [released, today]) =>
      all
        .split(today)
        .map((part) => part.replaceAll(released, today))
        .join(today),
    text,
  );

describe.each(listReleases())("release %s", (commit) => {
  let release;
  let examples;
  let expected;

  const projectOf = (originOf) =>
    createMixedProject(inject("temp"), { release, current: ROOT }, (pkg) => originOf(pkg, release, ROOT));

  async function observe(project) {
    await build({
      entryPoints: [join(ROOT, "packages/internal/e2e/programs/observe-views.js")],
      outfile: join(project, "observe-views.mjs"),
      bundle: true,
      platform: "node",
      format: "esm",
      external: ["@inv/*"],
      alias: { generators: join(release, "packages/internal/conformance/src") },
      tsconfigRaw: {},
    });
    const lines = (await run(project, ["node", "observe-views.mjs"])).trim().split("\n");
    return lines.map((line) => JSON.parse(line));
  }

  beforeAll(async () => {
    release = mkdtempSync(join(inject("temp"), "release-"));
    await run(ROOT, ["git", "archive", "--output", join(release, "release.tar"), commit]);
    await run(release, ["tar", "--extract", "--file", "release.tar"]);
    await run(release, ["npm", "run", "build"]);
    examples = examplesIn(release, listPackages(release));
    expected = await observe(projectOf(() => ({ checkout: release })));
  });

  test("promised what its list in api/released says", () => {
    const files = readdirSync(join(release, "api")).filter((file) => file.endsWith(".txt"));
    expect(promisedBy(commit)).toEqual(
      promisesIn(files.map((file) => readFileSync(join(release, "api", file), "utf8"))),
    );
  });

  describe.each(Object.entries(MIXES))("with %s", (_, originOf) => {
    let project;
    beforeAll(() => void (project = projectOf(originOf)));

    test("the examples of its docs print what they show", async ({ signal }) => {
      expect(examples.length).toBeGreaterThan(100);
      for (const example of examples) {
        const { stdout, ...rest } = await runExample(project, example, signal);
        expect
          .soft({ stdout: reworded(stdout), ...rest }, example.place)
          .toEqual({ stdout: reworded(example.output), stderr: "", exitCode: 0 });
      }
    });

    test("the examples of its docs type-check", () => {
      expect(typeProblems(project, examples)).toEqual([]);
    });

    test("every view finds on random rules what it did", async () => {
      const found = await observe(project);
      expect(found).toHaveLength(expected.length);
      const differing = expected
        .map((then, index) => ({ then, now: found[index] }))
        .filter(({ then, now }) => JSON.stringify(then) !== JSON.stringify(now));
      const unexplained = differing
        .filter(({ then, now }) => !Object.values(CORRECTED).some((explains) => explains(then, now)))
        .slice(0, 5);
      expect(unexplained.map(({ now }) => now)).toEqual(unexplained.map(({ then }) => then));
      expect(differing.length).toBeLessThan(expected.length / 50);
    });
  });
});

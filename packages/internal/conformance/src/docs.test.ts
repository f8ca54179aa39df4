import { rmSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { listPackages, ROOT } from "../../scripts/src/workspace.js";
import { examplesIn, findExamples } from "./doc-examples.js";
import { createLinkedProject } from "./linked-project.js";
import { runExample, typeProblems } from "./run-example.js";

const project = createLinkedProject();
afterAll(() => rmSync(project, { recursive: true }));

const examples = examplesIn(ROOT, listPackages());
const run = (example, signal) => runExample(project, example, signal);

for (const example of examples)
  test.concurrent(`${example.place} prints what is shown`, async ({ expect, signal }) => {
    const { stdout, stderr, exitCode } = await run(example, signal);
    expect(stdout).toBe(example.output);
    expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  });

test("the TypeScript examples type-check", () => {
  const code = 'import { testValue } from "@inv/core"; const n: number = testValue(1, []);';
  const problems = typeProblems(project, [...examples, { place: "broken", language: "ts", code }]);
  expect(problems).toEqual([expect.stringContaining("Type 'boolean' is not assignable to type 'number'")]);
});

test("every package's README has an example", () => {
  const hasExample = (directory: string) => examples.some(({ place }) => place.startsWith(`${directory}/README.md:`));
  expect(listPackages().flatMap(({ name, directory }) => (hasExample(directory) ? [] : name))).toEqual([]);
});

describe("the runner", () => {
  test("pairs code only with the text that straight follows it", () => {
    const page =
      "```js\na\n```\n\n```text\nA\n```\n\n- In a list:\n\n  ```ts\n  b\n  ```\n\nProse.\n\n```text\nB\n```\n\n```sh\nc\n```\n";
    expect(findExamples("page.md", page)).toEqual([
      { place: "page.md:1", language: "js", code: "a\n", output: "A\n" },
      { place: "page.md:11", language: "ts", code: "b\n", output: "" },
    ]);
  });

  test("keeps the globals of one example from the next", async ({ signal }) => {
    const code = "console.log(globalThis.seen, process.env.SEEN); globalThis.seen = process.env.SEEN = 1;";
    for (const place of ["first", "second"])
      expect((await run({ place, language: "js", code }, signal)).stdout).toBe("undefined undefined\n");
  });

  test("fails on an error that comes late", async ({ signal }) => {
    const code = 'setTimeout(() => Promise.reject(new Error("late")));';
    await expect(run({ place: "late", language: "js", code }, signal)).rejects.toThrow("late");
  });
});

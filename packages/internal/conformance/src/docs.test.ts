import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { listPackages, read, ROOT } from "../../scripts/src/workspace.js";
import { findExamples, type Example } from "./doc-examples.js";
import { createLinkedProject } from "./linked-project.js";
import { runInWorker } from "./run-in-worker.js";

const project = createLinkedProject();
afterAll(() => rmSync(project, { recursive: true }));

const pages = [
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
  ...listPackages().map(({ directory }) => `${directory}/README.md`),
];
const examples = pages.flatMap((page) => findExamples(page, read(page)));

function write(name: string, code: string): string {
  const file = join(project, name.replace(/[/:]/g, "-"));
  writeFileSync(file, code);
  return file;
}

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: ["node"],
  typeRoots: [join(project, "node_modules/@types")],
};

function run({ place, language, code }: Omit<Example, "output">, signal: AbortSignal) {
  const isCommonJs = /\brequire\(/.test(code) && !/^import /m.test(code);
  const script = language === "ts" ? ts.transpile(code, { ...options, module: ts.ModuleKind.ESNext }) : code;
  return runInWorker(write(place + (isCommonJs ? ".cjs" : ".mjs"), script), signal);
}

for (const example of examples)
  test.concurrent(`${example.place} prints what is shown`, async ({ expect, signal }) => {
    const { stdout, stderr, exitCode } = await run(example, signal);
    expect(stdout).toBe(example.output);
    expect({ stderr, exitCode }).toEqual({ stderr: "", exitCode: 0 });
  });

test("the TypeScript examples type-check", () => {
  const files = examples.flatMap(({ place, language, code }) => (language === "ts" ? write(`${place}.mts`, code) : []));
  const broken = write("broken.mts", 'import { testValue } from "@inv/core"; const n: number = testValue(1, []);');
  const program = ts.createProgram([...files, broken], options);
  const problemsIn = (file: string): string =>
    ts.formatDiagnostics(
      [
        ...program.getSyntacticDiagnostics(program.getSourceFile(file)),
        ...program.getSemanticDiagnostics(program.getSourceFile(file)),
      ],
      ts.createCompilerHost(options),
    );
  expect(problemsIn(broken)).toContain("Type 'boolean' is not assignable to type 'number'");
  expect(files.map(problemsIn).join("")).toBe("");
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

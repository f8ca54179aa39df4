import { rmSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { createLinkedProject } from "./linked-project.js";

const CEILING = 5000;

const project = createLinkedProject();
afterAll(() => rmSync(project, { recursive: true }));

const HOMES = { required: "required", isString: "is-string", isNumber: "is-number", arrayOf: "array-of" };

/** Bundles one call of an entry point on a three-field object, for a browser. */
async function bundle(entryPoint: string, from?: "all") {
  const imports = Object.entries({ [entryPoint]: "core", ...HOMES }).map(
    ([name, home]) => `import { ${name} } from "@inv/${from ?? home}";`,
  );
  const call = `console.log(${entryPoint}(globalThis.x, { a: [required, isString], b: isNumber, c: arrayOf(isString) }));`;
  const { outputFiles, metafile } = await build({
    stdin: { contents: [...imports, call].join("\n"), resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    // Otherwise the workspace's own tsconfig.json would lead imports between packages to their sources.
    tsconfigRaw: {},
  });
  const code = outputFiles[0]!.text;
  const modules = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file);
  return { code, modules: modules.join("\n"), bytes: gzipSync(code, { level: 9 }).length };
}

test("validateValue with four rules fits the ceiling, minified and gzipped", async () => {
  const { bytes, modules } = await bundle("validateValue");
  expect(modules).toContain("core/dist/index.js");
  expect(modules).not.toContain("/src/");
  expect(bytes).toBeLessThanOrEqual(CEILING);
});

test("the same through @inv/all is within 100 bytes", async () => {
  const [direct, throughAll] = await Promise.all([bundle("validateValue"), bundle("validateValue", "all")]);
  expect(Math.abs(throughAll.bytes - direct.bytes), throughAll.modules).toBeLessThanOrEqual(100);
});

test.each([undefined, "all"] as const)("only a bundle that can throw holds create-error (from: %s)", async (from) => {
  expect((await bundle("validateValue", from)).modules).toContain("create-error");
  expect((await bundle("tryValidate", from)).modules).not.toContain("create-error");
});

test.each([
  ["no module loader", {}],
  ["a global AMD define", { define: Object.assign(() => {}, { amd: {} }) }],
])("a bundle throws a proper error on a page with %s", async (_, globals) => {
  const { code } = await bundle("validateValue");
  const page = `"use strict"; try { ${code} } catch (error) { ({ error, isError: error instanceof Error }) }`;
  const { error, isError } = runInNewContext(page, { ...globals, console, x: { c: [7] } });
  expect(isError).toBe(true);
  expect(Object.prototype.toString.call(error)).toBe("[object Error]");
  expect(String(error)).toBe(
    [
      "AggregateValidationError: One or more validation errors occurred:",
      " - At a: Required value is missing",
      " - At c -> 0: Must be a string",
    ].join("\n"),
  );
  expect(error.toJSON().errors).toMatchObject([{ code: "required" }, { code: "isString" }]);
});

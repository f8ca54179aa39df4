import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext, runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";
import { afterAll, expect, test } from "vitest";
import { listPackages, read } from "../../scripts/src/workspace.js";
import { createLinkedProject } from "./linked-project.js";

const CEILING = 9600;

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
  expect((await bundle("validateValue", from)).code).toContain("CustomError");
  expect((await bundle("tryValidate", from)).code).not.toContain("CustomError");
});

test.each([
  ["no module loader", {}],
  ["a global AMD define", { define: Object.assign(() => {}, { amd: {} }) }],
])("a bundle throws a proper error on a page with %s", async (_, globals) => {
  const { code } = await bundle("validateValue");
  const page = `"use strict"; try { (() => { ${code} })() } catch (error) { ({ error, isError: error instanceof Error }) }`;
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

test("a bundle leaves the page's AMD loader working", async () => {
  const page = createContext({ console: { log() {} }, setTimeout, navigator: {}, x: { a: "" } });
  runInContext(readFileSync(join(project, "node_modules/requirejs/require.js"), "utf8"), page);
  runInContext(`(() => { ${(await bundle("validateValue")).code} })()`, page);
  page.define("answer", [], () => 42);
  expect(await new Promise((resolve, reject) => page.require(["answer"], resolve, reject))).toBe(42);
});

test("Rollup bundles it with no plugin but the one that finds packages", async () => {
  const input = join(project, "main.js");
  writeFileSync(input, 'import { isString, validateValue } from "@inv/all"; validateValue(7, isString);');
  const warnings = [];
  const bundler = await rollup({
    input,
    plugins: [nodeResolve()],
    onwarn: (warning) => warnings.push(warning.message),
  });
  const { output } = await bundler.generate({ format: "iife" });
  expect(warnings).toEqual([]);
  expect(() => runInNewContext(output[0].code)).toThrow("At (root): Must be a string");
});

test("the core carries create-error's licence", () => {
  expect(read("packages/core/dist/index.js")).toContain("(c) 2013 Tim Griesser");
  expect(read("packages/core/dist/create-error.NOTICE.txt")).toContain("Permission is hereby granted");
});

test("no built class is renamed", () => {
  const built = listPackages().flatMap(({ directory }) =>
    ["js", "cjs"].map((kind) => read(`${directory}/dist/index.${kind}`)),
  );
  const names = built.flatMap((code) =>
    [...code.matchAll(/(?:var (\w+) = )?class (\w+)? ?(?:\{|extends)/g)].map((match) => match[2] ?? match[1]),
  );
  expect(names).toContain("ValidationError");
  expect(names.filter((name) => /^_|\d$/.test(name))).toEqual([]);
});

test("a bundle holds only the locale that it imports", async () => {
  const stdin = { contents: 'import { de } from "@inv/locales"; console.log(de);', resolveDir: project };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false, tsconfigRaw: {} });
  expect(outputFiles[0].text).toContain("Muss ein Text sein");
  expect(outputFiles[0].text).not.toContain("Debe ser");
});

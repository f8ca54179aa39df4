import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build, type Options } from "tsup";
import type { Package } from "./workspace.js";

type BundlerPlugin = NonNullable<Options["esbuildPlugins"]>[number];
type OutputPlugin = NonNullable<Options["plugins"]>[number];

const { resolve } = createRequire(import.meta.url);

/** Each package becomes one ESM and one CJS file. */
export async function buildJavaScript(packages: Package[]): Promise<void> {
  await build({
    config: false,
    entry: Object.fromEntries(
      packages.map(({ directory }) => [`${directory}/dist/index`, `${directory}/src/index.ts`]),
    ),
    outDir: ".",
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^@inv\//],
    noExternal: ["create-error"],
    splitting: false,
    treeshake: true,
    silent: true,
    esbuildPlugins: [createErrorAsModule],
    plugins: [keepClassNames],
  });
  // pnpm packs the root's licence only with a package that has no file with LICENSE in its name.
  copyFileSync(resolve("create-error/LICENSE"), "packages/core/dist/create-error.NOTICE.txt");
}

/**
 * Builds create-error in, with an export in place of its UMD ending. That ending would hand it to a page's AMD loader,
 * and would need a CommonJS plugin in Rollup.
 */
const createErrorAsModule: BundlerPlugin = {
  name: "create-error-as-module",
  setup(bundler) {
    bundler.onResolve({ filter: /^create-error$/ }, ({ path }) => ({ path, namespace: "built-in" }));
    bundler.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => {
      const body = /^factory\(function\(\) \{$([^]*)^\}\);\s+\/\/ Boilerplate UMD/m.exec(
        readFileSync(resolve(path), "utf8"),
      )?.[1];
      if (!body) throw new Error("create-error no longer has the form that this plugin rewrites");
      const notice = "/*! create-error, (c) 2013 Tim Griesser, MIT license */";
      return { contents: `export default /* @__PURE__ */ (() => {\n${notice}\n${body}})();` };
    });
  },
};

/** esbuild names a class that refers to itself `_Name`, which `console.log` would show. */
const keepClassNames: OutputPlugin = {
  name: "keep-class-names",
  renderChunk(code) {
    for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g))
      code = code.replace(new RegExp(`\\b_${name}\\b`, "g"), name!);
    return { code };
  },
};

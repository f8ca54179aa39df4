import { basename } from "node:path";
import { build, type Options } from "tsup";
import { importsOf, sourcesOf, type Package } from "./workspace.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/**
 * Each package becomes one ESM and one CJS file. A source file that imports an outside package stays a module of its
 * own, so that a bundler can drop both: create-error does not tree-shake.
 */
export async function buildJavaScript(packages: Package[]): Promise<void> {
  const sources = packages.flatMap(sourcesOf);
  const apart = sources.filter((file) => importsOf(file).some((name) => !name.startsWith("@inv/")));
  const entries = [...packages.map(({ directory }) => `${directory}/src/index.ts`), ...apart];
  await build({
    config: false,
    entry: Object.fromEntries(entries.map((file) => [file.replace("/src/", "/dist/").replace(/\.ts$/, ""), file])),
    outDir: ".",
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^@inv\//],
    splitting: false,
    treeshake: true,
    silent: true,
    esbuildPlugins: [keepApart(apart)],
  });
}

const keepApart = (files: string[]): Plugin => ({
  name: "keep-apart",
  setup(bundler) {
    const names = files.map((file) => basename(file, ".ts"));
    const extension = bundler.initialOptions.outExtension?.[".js"] ?? ".js";
    bundler.onResolve({ filter: /^\.\/.*\.js$/ }, ({ path }) =>
      names.includes(basename(path, ".js")) ? { path: path.replace(/\.js$/, extension), external: true } : undefined,
    );
  },
});

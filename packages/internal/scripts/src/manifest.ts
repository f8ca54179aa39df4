import { existsSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT, runTimeImportsOf, type Package } from "./workspace.js";

type Manifest = Record<string, unknown> & { dependencies?: Record<string, string> };

/** The conditions for one built entry point. `module-sync` gives `require` and `import` one copy on current Node. */
export const conditionsFor = (base: string): object => ({
  "module-sync": { types: `${base}.d.ts`, default: `${base}.js` },
  import: { types: `${base}.d.ts`, default: `${base}.js` },
  require: { types: `${base}.d.cts`, default: `${base}.cjs` },
});

/** A package's manifest. Only its version and its devDependencies are its own; the rest follows from its files. */
export function manifestFor(pkg: Package): Manifest {
  const file = `${pkg.directory}/package.json`;
  const current = (existsSync(join(ROOT, file)) ? JSON.parse(read(file)) : {}) as Manifest;
  const imports = runTimeImportsOf(pkg);
  return {
    name: pkg.name,
    version: current.version ?? "1.0.0",
    description: descriptionOf(pkg),
    keywords: ["inv", "validation"],
    license: "MIT",
    type: "module",
    sideEffects: false,
    main: "./dist/index.cjs",
    types: "./dist/index.d.cts",
    exports: { ".": conditionsFor("./dist/index"), "./package.json": "./package.json" },
    files: ["dist"],
    engines: { node: ">=20" },
    dependencies: imports.length ? Object.fromEntries(imports.map((name) => [name, rangeFor(name, pkg)])) : undefined,
    devDependencies: current.devDependencies,
  };
}

/** The first sentence of the README. */
function descriptionOf({ directory }: Package): string {
  const paragraph = read(`${directory}/README.md`).split("\n\n")[1] ?? "";
  return paragraph
    .replaceAll("\n", " ")
    .split(/(?<=\.) /)[0]!
    .replaceAll("`", "")
    .trim();
}

function rangeFor(dependency: string, { name }: Package): string {
  if (dependency.startsWith("@inv/")) return "workspace:^";
  throw new Error(`${name} imports ${dependency}, but published packages take no outside dependencies`);
}

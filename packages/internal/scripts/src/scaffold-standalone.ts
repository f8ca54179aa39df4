import { writePackage } from "./scaffold-files.js";
import { namesFor, readme, source, SUMMARY, testCase, type Names } from "./scaffold-starter.js";
import { rangeOf, supplyFrom, type Source, type Supply } from "./scaffold-supply.js";
import { read } from "./workspace.js";

/** Makes a package that needs nothing of this workspace, and gives the next steps. */
export function scaffoldStandalone(name: string, directory: string, from: Source): string {
  const names = namesFor(name);
  const supply = supplyFrom(from);
  writePackage(directory, {
    "package.json": json(manifest(names, supply)),
    "README.md": readme(names),
    "tsconfig.json": json(TSCONFIG),
    "build.js": BUILD,
    ".gitignore": "dist/\nnode_modules/\n/*.tgz\n",
    "src/index.ts": source(names),
    "test/index.test.js": unitTest(names),
    ...supply.files,
  });
  return [
    `Made ${name} in ${directory}.\n`,
    ...(supply.advice ? [`${supply.advice}\n`] : []),
    `  cd ${/^[\w./:\\-]+$/.test(directory) ? directory : JSON.stringify(directory)}`,
    "  npm install",
    "  npm test\n",
    "Write the rule in src/index.ts, its samples in test/index.test.js, and README.md. Give package.json your",
    "description and licence. Then npm pack or npm publish builds it.",
  ].join("\n");
}

const json = (value: object): string => JSON.stringify(value, null, 2) + "\n";

function manifest({ packageName }: Names, { devDependencies }: Supply): object {
  const { typescript } = (JSON.parse(read("package.json")) as { devDependencies: { typescript: string } })
    .devDependencies;
  const entry = (format: string) => ({ types: `./dist/${format}/index.d.ts`, default: `./dist/${format}/index.js` });
  return {
    name: packageName,
    version: "1.0.0",
    description: SUMMARY,
    keywords: ["inv", "validation"],
    license: "MIT",
    type: "module",
    sideEffects: false,
    main: entry("cjs").default,
    types: entry("cjs").types,
    exports: { ".": { import: entry("esm"), require: entry("cjs") }, "./package.json": "./package.json" },
    files: ["dist"],
    engines: { node: ">=20" },
    scripts: {
      build: "node build.js",
      pretest: "node build.js",
      test: "node --test",
      prepack: "node build.js",
      prepublishOnly: "npm test",
    },
    dependencies: { "@inv/protocol": rangeOf("@inv/protocol") },
    devDependencies: { ...devDependencies, typescript: `~${typescript}` },
  };
}

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    lib: ["ES2022"],
    module: "NodeNext",
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: [],
    rootDir: "src",
    outDir: "dist/esm",
  },
  include: ["src"],
};

const BUILD = `// Builds src twice, as ESM and as CommonJS, each with its types.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

rmSync("dist", { recursive: true, force: true });
for (const flags of [[], ["--module", "commonjs", "--moduleResolution", "node10", "--outDir", "dist/cjs"]]) {
  const { status } = spawnSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  if (status !== 0) process.exit(1);
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\\n');
`;

const unitTest = (names: Names): string => `import { test } from "node:test";
import { checkConformance } from "@inv/testing";
import { ${names.exportName} } from "${names.packageName}";

${testCase(names)}`;

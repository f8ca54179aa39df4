// Writes the files that follow from others. `--check` only reports drift; paths limit it to the files below them.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { allIndex } from "./all-index.js";
import { catalogEntries } from "./catalog-entries.js";
import { CATALOG_PAGE, catalogPage } from "./catalog-page.js";
import { readCommandLine } from "./command-line.js";
import { manifestFor } from "./manifest.js";
import { listPackages, read, ROOT } from "./workspace.js";

const USAGE = "Usage: npm run sync -- [--check] [path...]";

const { values, positionals } = readCommandLine(USAGE, {
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});

async function emit(file: string, make: () => string | Promise<string>): Promise<void> {
  if (positionals.length && !positionals.some((path) => `${file}/`.startsWith(path.replace(/\/?$/, "/")))) return;
  const path = join(ROOT, file);
  const text = await make();
  if (existsSync(path) && read(file) === text) return;
  if (values.check) {
    console.error(`${file} has drifted; run "npm run sync"`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    console.log(`Wrote ${file}`);
  }
}

const packages = listPackages();

await emit("packages/all/src/index.ts", () => allIndex(packages));

for (const pkg of packages)
  await emit(`${pkg.directory}/package.json`, () => JSON.stringify(manifestFor(pkg), null, 2) + "\n");

await emit(CATALOG_PAGE, async () => catalogPage(await catalogEntries(packages)));

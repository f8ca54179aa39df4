// Packs the named packages and those that they need, or with no names all of them.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { readCommandLine } from "./command-line.js";
import { PATH_WITH_PNPM } from "./pnpm-path.js";
import { listPackages, ROOT, tarballOf, withDependencies } from "./workspace.js";

const USAGE = `Usage: npm run tarballs -- [--out DIR] [name...]

  name       A package, such as core or is-string, to pack with those that it needs. With none, every one is packed.
  --out DIR  Where the tarballs go, in place of tarballs/`;

const { values, positionals } = readCommandLine(USAGE, {
  options: { out: { type: "string" } },
  allowPositionals: true,
});

const packages = listPackages();
const wanted = positionals.map((name) => name.replace(/^(@inv\/)?/, "@inv/"));
const unknown = wanted.filter((name) => !packages.some((pkg) => pkg.name === name));
if (unknown.length) {
  console.error(`There is no package ${unknown.join(" or ")}. Names are written as in "is-string".`);
  process.exit(1);
}

const needed = withDependencies(wanted);
const chosen = packages.filter(({ name }) => !wanted.length || needed.includes(name));
// npm runs scripts at the root, and says in INIT_CWD where the command was typed.
const out = values.out ? resolve(process.env.INIT_CWD ?? ".", values.out) : join(ROOT, "tarballs");
mkdirSync(out, { recursive: true });
execFileSync("pnpm", [...chosen.map(({ name }) => `--filter=${name}`), "pack", "--pack-destination", out], {
  cwd: ROOT,
  env: { ...process.env, PATH: PATH_WITH_PNPM },
  encoding: "utf8",
  maxBuffer: Infinity,
});

// Without these, pnpm asks a registry for the packages that the tarballs need from each other. Those that an earlier
// run left in the folder are installed along with the new ones, so they count too.
const overrides = packages.flatMap((pkg) => {
  const file = tarballOf(pkg);
  return existsSync(join(out, file)) ? `  "${pkg.name}": ${JSON.stringify(`file:${basename(out)}/${file}`)}\n` : [];
});
writeFileSync(join(out, "pnpm-overrides.yaml"), `overrides:\n${overrides.join("")}`);
console.log(`Packed ${chosen.length} into ${out}`);

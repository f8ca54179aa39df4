// Writes the record of the public API, a file for each package. `--check` only reports how the build differs from it.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describeApi } from "./api-record.js";
import { readCommandLine } from "./command-line.js";
import { listPackages, read, ROOT } from "./workspace.js";

const USAGE = "Usage: npm run api [-- --check]";

const { values } = readCommandLine(USAGE, { options: { check: { type: "boolean" } } });

/** Each line of `other` cancels only one of `text`, since a name is often both an export and a code. */
function linesOnlyIn(text: string, other: string, sign: string): string[] {
  const unmatched = other.split("\n");
  return text.split("\n").flatMap((line) => {
    const index = unmatched.indexOf(line);
    if (index < 0) return `  ${sign} ${line}`;
    unmatched.splice(index, 1);
    return [];
  });
}

mkdirSync(join(ROOT, "api"), { recursive: true });
const api = describeApi(listPackages());
const recordedNames = readdirSync(join(ROOT, "api")).map((file) => basename(file, ".txt"));

for (const name of new Set([...api.keys(), ...recordedNames])) {
  const file = `api/${name}.txt`;
  const recorded = existsSync(join(ROOT, file)) ? read(file) : "";
  const current = api.get(name) ?? "";
  if (recorded === current) continue;
  if (values.check) {
    const changes = [...linesOnlyIn(recorded, current, "-"), ...linesOnlyIn(current, recorded, "+")];
    console.error([`@inv/${name} differs from ${file}`, ...changes].join("\n"));
    process.exitCode = 1;
  } else {
    if (current) writeFileSync(join(ROOT, file), current);
    else rmSync(join(ROOT, file));
    console.log(`${current ? "Wrote" : "Removed"} ${file}`);
  }
}

if (process.exitCode) console.error('If the change is meant, run "npm run api" and add a changeset.');

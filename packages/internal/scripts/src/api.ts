// Writes the record of the public API, a file for each package. `--check` only reports how the build differs from it.
// Either way it fails if something that was released is gone. `--released` notes that a commit is such a release.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { listReleases, promisedBy, promisesIn, RELEASES_FOLDER } from "./api-promises.js";
import { describeApi } from "./api-record.js";
import { readCommandLine } from "./command-line.js";
import { listPackages, read, ROOT } from "./workspace.js";

const USAGE = "Usage: npm run api [-- --check | --released COMMIT]";

const { values } = readCommandLine(USAGE, { options: { check: { type: "boolean" }, released: { type: "string" } } });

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

mkdirSync(join(ROOT, RELEASES_FOLDER), { recursive: true });
const api = describeApi(listPackages());
const recordedNames = readdirSync(join(ROOT, "api")).flatMap((file) =>
  file.endsWith(".txt") ? basename(file, ".txt") : [],
);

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

const kept = promisesIn(api.values());
if (values.released)
  writeFileSync(join(ROOT, RELEASES_FOLDER, `${values.released}.txt`), `${kept.join("\n")}\n`, { flag: "wx" });

for (const release of listReleases()) {
  const broken = promisedBy(release).filter((promise) => !kept.includes(promise));
  if (!broken.length) continue;
  console.error([`Put back what programs written for release ${release} rely on:`, ...broken].join("\n  "));
  process.exitCode = 1;
}

// Makes a new validator package, in this workspace or standing alone.
import { resolve } from "node:path";
import { readCommandLine } from "./command-line.js";
import { demand, Refusal } from "./scaffold-files.js";
import { scaffoldStandalone } from "./scaffold-standalone.js";
import { scaffoldInWorkspace } from "./scaffold-workspace.js";

const USAGE = `Usage: npm run scaffold -- <name> [--no-install]
       npm run scaffold -- <name> --out DIR [--registry URL | --tarballs DIR]

  <name>          The package's name, such as is-even, or with --out also @acme/is-even
  --no-install    Leave the lockfile and the workspace's links for a later install
  --out DIR       Make a package that stands alone in DIR, not one in packages/validators
  --registry URL  It gets the @inv packages from this registry
  --tarballs DIR  It gets them from the tarballs in DIR`;

function main(): string {
  const { values, positionals } = readCommandLine(USAGE, {
    allowPositionals: true,
    options: {
      out: { type: "string" },
      registry: { type: "string" },
      tarballs: { type: "string" },
      "no-install": { type: "boolean" },
    },
  });
  const { out, registry, tarballs } = values;
  const [name] = positionals;
  demand(name !== undefined && positionals.length === 1, `Give one name.\n\n${USAGE}`);
  if (out === undefined) {
    demand((registry ?? tarballs) === undefined, "--registry and --tarballs go with --out.");
    return scaffoldInWorkspace(name, !values["no-install"]);
  }
  demand(registry === undefined || tarballs === undefined, "Give --registry or --tarballs, not both.");
  // npm runs a script in the root, and says here where the user stood.
  const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);
  return scaffoldStandalone(name, fromUser(out), {
    registry,
    tarballs: tarballs === undefined ? undefined : fromUser(tarballs),
  });
}

try {
  console.log(main());
} catch (thrown) {
  // Refusals of the file system have a code, and a message that says it all.
  if (!(thrown instanceof Refusal || (thrown instanceof Error && "code" in thrown))) throw thrown;
  console.error(thrown.message);
  process.exitCode = 1;
}

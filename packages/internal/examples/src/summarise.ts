import { dirname, relative, sep } from "node:path";
import { formatPath, printable } from "@inv/protocol";
import { checkManifest } from "./check-manifest.js";

const MAX_KINDS = 10;
const MAX_NAMES = 3;

/** The package, or the folder in one, that a manifest belongs to. */
const ownerOf = (file: string, root: string): string =>
  printable(relative(root, dirname(file)).split(sep).join("/").split("node_modules/").at(-1) || ".");

/** Checks manifests, and gives the counts and the most common kinds of fault, each with where it was found. */
export function summarise(files: readonly string[], root: string): string {
  const owners = new Map<string, string[]>();
  let odd = 0;
  for (const file of files) {
    const { unreadable, errors } = checkManifest(file);
    // By the top-level field, so that one fault at different indexes is one kind.
    const kinds = unreadable
      ? [unreadable]
      : errors.map(
          ({ path, message }) => `${path.length > 1 ? "In" : "At"} ${formatPath(path.slice(0, 1))}: ${message}`,
        );
    if (kinds.length) odd++;
    for (const kind of new Set(kinds)) owners.set(kind, [...(owners.get(kind) ?? []), ownerOf(file, root)]);
  }

  const commonest = [...owners].sort(([, a], [, b]) => b.length - a.length);
  const lines = commonest.slice(0, MAX_KINDS).map(([kind, names]) => {
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : "";
    return `${String(names.length).padStart(4)} × ${kind}\n       ${names.slice(0, MAX_NAMES).join(", ")}${more}`;
  });
  if (commonest.length > MAX_KINDS) lines.push(`       Rarer kinds: ${commonest.length - MAX_KINDS}`);
  return [`Checked ${files.length}: ${files.length - odd} valid, ${odd} with oddities`, ...lines].join("\n");
}

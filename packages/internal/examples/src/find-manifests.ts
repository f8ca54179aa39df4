import { readdirSync } from "node:fs";
import { join } from "node:path";

/** Every package.json below a directory, in order. Links are not followed, so each file counts once. */
export const findManifests = (directory: string): string[] =>
  readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) => {
      const path = join(directory, entry.name);
      return entry.isDirectory() ? findManifests(path) : entry.isFile() && entry.name === "package.json" ? [path] : [];
    })
    .sort();

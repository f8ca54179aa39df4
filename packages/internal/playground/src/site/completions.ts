import * as all from "@inv/all";
import { catalogEntries } from "../../../scripts/src/catalog-entries.js";
import { listPackages, read } from "../../../scripts/src/workspace.js";

/** The names that the editor offers: those of `@inv/all`, each rule with what the catalog says of it. */
export async function completions(): Promise<object[]> {
  const entries = new Map((await catalogEntries(listPackages())).map((entry) => [entry.usage.split("(")[0], entry]));
  const index = read("packages/all/src/index.ts");
  const deprecated = new Set(Array.from(index.matchAll(/@deprecated.*\n\s*(\w+)/g), ([, name]) => name));
  return Object.keys(all)
    .filter((label) => !deprecated.has(label))
    .map((label) => {
      const entry = entries.get(label);
      if (!entry) return { label, boost: -1 };
      return { label, detail: entry.usage.slice(label.length), info: entry.summary.replaceAll("`", "") };
    });
}

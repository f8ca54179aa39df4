// The @inv packages are on no public registry, so a package that stands alone is told where to get them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { demand } from "./scaffold-files.js";
import { listPackages, manifestOf, tarballOf, withDependencies, type Package } from "./workspace.js";

export interface Source {
  readonly registry?: string | undefined;
  readonly tarballs?: string | undefined;
}

export interface Supply {
  readonly devDependencies: Record<string, string>;
  readonly files: Record<string, string | Uint8Array>;
  /** What the user must do before installing, if anything. */
  readonly advice?: string;
}

const packageNamed = (name: string): Package => listPackages().find((pkg) => pkg.name === name)!;

export const rangeOf = (name: string): string => `^${manifestOf(packageNamed(name)).version}`;

export function supplyFrom({ registry, tarballs }: Source): Supply {
  if (tarballs !== undefined) return fromTarballs(tarballs);
  const devDependencies = { "@inv/core": rangeOf("@inv/core"), "@inv/testing": rangeOf("@inv/testing") };
  if (registry === undefined) {
    const advice = `The @inv packages are on no public registry. Before you install, point npm at a registry that has them
(npm config set @inv:registry URL --location project), or scaffold again with --tarballs DIR.`;
    return { devDependencies, files: {}, advice };
  }
  demand(/^https?:\/\/\S+$/.test(registry) && URL.canParse(registry), "--registry needs an http or https URL.");
  return { devDependencies, files: { ".npmrc": `@inv:registry=${registry}\n` } };
}

/**
 * Copies in all that the tests need, since npm takes a tarball only if the project names it. They are dev dependencies,
 * so the published package still asks for the protocol by version.
 */
function fromTarballs(directory: string): Supply {
  const found = existsSync(directory) ? readdirSync(directory) : [];
  const supply: Supply = { devDependencies: {}, files: {} };
  for (const pkg of withDependencies(["@inv/testing"])
    .filter((name) => name.startsWith("@inv/"))
    .map(packageNamed)) {
    const file = tarballOf(pkg);
    demand(
      found.includes(file),
      `${directory} has no ${file}; pack the workspace into it, as docs/guides/authoring.md shows.`,
    );
    supply.devDependencies[pkg.name] = `file:vendor/${file}`;
    supply.files[`vendor/${file}`] = readFileSync(join(directory, file));
  }
  return supply;
}

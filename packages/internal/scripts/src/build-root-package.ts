import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { rewriteSpecifiers } from "./module-specifiers.js";
import { read, type Package } from "./workspace.js";

/**
 * A git URL installs the root as one package, so this copies each built package to `dist/<name>`, which is exported as
 * `inv/<name>`. Imports between packages become relative, so that all share one protocol and need no `@inv` package.
 */
export function buildRootPackage(packages: Package[]): void {
  for (const { directory, shortName } of packages) {
    for (const file of readdirSync(`${directory}/dist`, { recursive: true, encoding: "utf8" })) {
      if (!/\.(c?[jt]s|txt)$/.test(file)) continue;
      const target = `dist/${shortName}/${file.replaceAll("\\", "/")}`;
      const folder = posix.dirname(target);
      const entry = /\.c[jt]s$/.test(file) ? "index.cjs" : "index.js";
      const built = read(`${directory}/dist/${file}`);
      const text = file.endsWith(".txt")
        ? built
        : rewriteSpecifiers(built, (specifier) =>
            specifier.replace(/^@inv\/(.*)/, `${posix.relative(folder, "dist")}/$1/${entry}`),
          );
      mkdirSync(folder, { recursive: true });
      writeFileSync(target, text);
    }
  }
}

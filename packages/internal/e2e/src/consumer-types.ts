import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { listPackages, ROOT } from "../../scripts/src/workspace.js";
import { attempt, type Outcome } from "./shell.js";

/** A file's extension, with `module` and `moduleResolution`. */
export const TYPE_SETUPS = [
  ["mts", "node16", "node16"],
  ["cts", "node16", "node16"],
  ["ts", "esnext", "bundler"],
  ["ts", "commonjs", "node10"],
] as const;

/**
 * Compiles a user's file that imports every package. It checks the declarations themselves, with neither Node's nor
 * the DOM's types at hand, so anything that they need and do not ship is an error.
 */
export function checkTypes(project: string, prefix: string, setup: (typeof TYPE_SETUPS)[number]): Promise<Outcome> {
  const [extension, module, moduleResolution] = setup;
  const file = `consumer-${moduleResolution}.${extension}`;
  writeFileSync(
    join(project, file),
    `${listPackages()
      .map(({ shortName }, index) => `export * as p${index} from "${prefix}/${shortName}";`)
      .join("\n")}
    import { validateValue } from "${prefix}/core";
    import { isString } from "${prefix}/is-string";
    import { required } from "${prefix}/required";
    import { arrayOf } from "${prefix}/all";

    type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const user = validateValue({}, [required, { tags: [required, arrayOf([required, isString])] }]);
    export const isExact: Equal<typeof user, { tags: string[] }> = true;
    // @ts-expect-error A string is no rule.
    validateValue({}, "isString");`,
  );
  const compilerOptions = {
    module,
    moduleResolution,
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
  };
  writeFileSync(join(project, `${file}.json`), JSON.stringify({ compilerOptions, files: [file] }));
  return attempt(project, ["node", join(ROOT, "node_modules/typescript/bin/tsc"), "-p", `${file}.json`]);
}

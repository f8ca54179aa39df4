import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./shell.js";

const HOMES = {
  validateArguments: "core",
  required: "required",
  isString: "is-string",
  isNumber: "is-number",
  min: "min",
  arrayOf: "array-of",
};

export const CONNECT_PACKAGES = Object.values(HOMES);

export const CONNECT_ERROR = `AggregateValidationError: One or more validation errors occurred:
 - At host: Required value is missing
 - At options: Encountered an unexpected property 'timout' (did you mean 'timeout'?)
 - At options -> tags -> 1: Must be a string
`;

const PROGRAM = `
function connect(host, options) {
  validateArguments(arguments, [
    ["host", required, isString],
    ["options", { timeout: [isNumber, min(0)], tags: arrayOf([required, isString]) }],
  ]);
}
try {
  connect(undefined, { timout: 5, tags: ["a", 7] });
} catch (error) {
  console.log(String(error));
}`;

/** Without it, `require` loads the ESM build wherever Node can. */
export const CJS_BUILD = "--no-experimental-require-module";

export const LOADERS = ["import", "require", "require of the CJS build"] as const;

/** Gives what a bad call prints in a project whose packages are named `<prefix>/core` and so on. */
export function runConnect(project: string, prefix: string, loader: (typeof LOADERS)[number]): Promise<string> {
  const file = loader === "import" ? "connect.mjs" : "connect.cjs";
  const imports = Object.entries(HOMES).map(([name, home]) =>
    loader === "import"
      ? `import { ${name} } from "${prefix}/${home}";`
      : `const { ${name} } = require("${prefix}/${home}");`,
  );
  writeFileSync(join(project, file), [...imports, PROGRAM].join("\n"));
  return run(project, ["node", ...(loader === "require of the CJS build" ? [CJS_BUILD] : []), file]);
}

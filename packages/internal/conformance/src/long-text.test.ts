import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { CASES } from "./long-text-cases.js";

// V8 stops optimizing regexes in a process that has compiled many. Then `x+` takes stack for each character, while
// `xx*` takes none. A repeated group, or a repeated Unicode class under the `u` flag, takes it in either mode.
test.each(["--regexp-optimization", "--no-regexp-optimization"])("megabytes of text get a verdict with %s", (flag) => {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { verdicts } from "./long-text-cases.js"; console.log(JSON.stringify(verdicts()));`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
  });
  const printed = execFileSync(process.execPath, [flag], { input: outputFiles[0]!.text, encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual(CASES.map(([name, , , passes]) => [name, passes]));
});

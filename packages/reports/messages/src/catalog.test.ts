import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { catalogEntries } from "../../../internal/scripts/src/catalog-entries.js";
import { listPackages, read, sourcesOf } from "../../../internal/scripts/src/workspace.js";

/** Markers have these codes, but no error that a catalog could change does. */
const NEVER_TRANSLATED = [
  ...["across", "allOf", "allowExtraProperties", "ignoreResult", "lazy", "partial", "stripExtraProperties", "when"],
  ...["brand", "defaultTo", "emptyAsMissing", "transform", "withMessage"],
  ...["description", "extend", "fallback", "metadata", "omit", "pick", "pipe", "skippable", "toArray", "warn"],
  ...["arguments", "combine", "combineWithReducer", "createValidator", "toStandardSchema", "waiting"],
];

function typedCodes(): string[] {
  const path = fileURLToPath(new URL("catalog.ts", import.meta.url));
  const { statements } = ts.createSourceFile(path, ts.sys.readFile(path)!, ts.ScriptTarget.Latest);
  const params = statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => /^(BuiltIn|Later)Params$/.test(name.text));
  return params.flatMap(({ members }) => [...members]).map(({ name }) => (name as ts.Identifier).text);
}

/** Each rule's name, and each code that is written out in a published source. */
async function builtInCodes(): Promise<Set<string>> {
  const packages = listPackages().filter(({ shortName }) => shortName !== "testing" && shortName !== "locales");
  const written = packages.flatMap(sourcesOf).flatMap((file) => {
    const source = read(file).replace(/\/\*[^]*?\*\//g, "");
    return [...source.matchAll(/(?:\bcode: |\b(?:code|CODE|EXCEPTION) = |\bhalt\()"(\w+)"/g)].map(([, code]) => code!);
  });
  const names = (await catalogEntries(packages)).map(({ usage }) => /^\w+/.exec(usage)![0]);
  return new Set([...written, ...names, "custom"]);
}

test("the typed catalog has every built-in code, and no other", async () => {
  const reported = [...(await builtInCodes())].filter((code) => !NEVER_TRANSLATED.includes(code));
  const typed = typedCodes();
  const where = "LaterParams, in packages/reports/messages/src/catalog.ts";
  const steps = [
    ...reported
      .filter((code) => !typed.includes(code))
      .map((code) => `Add "${code}: None;", or the type of its params, to ${where}`),
    ...typed.filter((code) => !reported.includes(code)).map((code) => `Remove ${code} from ${where}`),
  ];
  expect(steps, steps.join("\n")).toEqual([]);
});

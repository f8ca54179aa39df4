import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { check, resolveConfig } from "prettier";
import { expect, onTestFinished, test } from "vitest";
import { catalogEntries } from "./catalog-entries.js";
import { CATALOG_PAGE, catalogPage } from "./catalog-page.js";
import { listPackages, read, ROOT, type Package } from "./workspace.js";

/** A validator package outside the checkout. */
function newPackage(source: string, opening: string): Package {
  const directory = mkdtempSync(join(tmpdir(), "inv-catalog-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  mkdirSync(join(directory, "src"));
  writeFileSync(join(directory, "src/index.ts"), source);
  writeFileSync(join(directory, "README.md"), `# @inv/is-even\n\n${opening}\n`);
  return { name: "@inv/is-even", shortName: "is-even", group: "validators", directory: relative(ROOT, directory) };
}

const IS_EVEN = `export const isEven = { [Symbol.for("inv.marker")]: "validator", code: "isEven", message: "Must be 0 | 2" };`;

test("the page is current", async () => {
  expect(read(CATALOG_PAGE)).toBe(await catalogPage(await catalogEntries(listPackages())));
});

test("each rule is listed once, and shared code not at all", async () => {
  const names = (await catalogEntries(listPackages())).map(({ usage }) => /^\w+/.exec(usage)![0]);
  expect(names).toEqual([...new Set(names)]);
  expect(names).toEqual(expect.arrayContaining(["required", "urlWith", "arrayOf", "brand"]));
  expect(names).not.toContain("bound");
});

test("a new package shows up with its marker's code and message, in a page that prettier leaves alone", async () => {
  const page = await catalogPage(await catalogEntries([newPackage(IS_EVEN, "Accepts `2. 4`\nand so on. More.")]));
  expect(page).toMatch(
    /\| `isEven` +\| \[@inv\/is-even\].* \| Accepts `2\. 4` and so on\. +\| `isEven` +\| `Must be 0 \\\| 2` \|/,
  );
  const filepath = join(ROOT, CATALOG_PAGE);
  expect(await check(page, { ...(await resolveConfig(filepath)), filepath })).toBe(true);
});

test("a factory's code and message come from its README", async () => {
  const source = `export const isEven = Object.assign(() => {}, { [Symbol.for("inv.marker")]: "factory", usage: "isEven(n)" });`;
  const entries = await catalogEntries([
    newPackage(source, "Accepts some. Others fail with `Is odd`, coded\n`isEven`."),
  ]);
  expect(entries).toMatchObject([{ usage: "isEven(n)", code: "isEven", messages: ["Is odd"] }]);
});

test("a package that the page would miss, or whose README has the wrong code, is an error", async () => {
  await expect(catalogEntries([newPackage("export const isEven = () => {};", "Text.")])).rejects.toThrow(
    "exports no rule",
  );
  await expect(catalogEntries([newPackage(IS_EVEN, "Fails, coded `isOdd`.")])).rejects.toThrow("gives the code isOdd");
});

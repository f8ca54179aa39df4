import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { listPackages, read, ROOT } from "../../scripts/src/workspace.js";
import { examplesIn, pagesIn } from "./doc-examples.js";
import { linksOf, resolves } from "./doc-links.js";

const internal = readdirSync(join(ROOT, "packages/internal")).map((name) => `packages/internal/${name}/README.md`);
const pages = [...pagesIn(ROOT, listPackages()), ...internal.filter((page) => existsSync(join(ROOT, page)))];

test("the guides together stay under 8,000 words, code included", () => {
  const guides = pages.filter((page) => page.startsWith("docs/guides/"));
  expect(guides).toContain("docs/guides/tutorial.md");
  expect(guides.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThan(8000);
});

test("every relative link and anchor resolves", () => {
  const broken = pages.flatMap((page) =>
    linksOf(read(page)).flatMap((link) => (resolves(join(ROOT, page), link) ? [] : `${page}: ${link}`)),
  );
  expect(broken).toEqual([]);
});

test("the index leads to every page", () => {
  const listed = ["README.md", ...linksOf(read("docs/README.md"))].map((link) => `docs/${link}`);
  expect(pages.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
});

test("no line of the README is over 120 characters", () => {
  expect(read("README.md").match(/^.{121,}$/gmu)).toBeNull();
});

test("no example imports a name that @inv/all marks deprecated", () => {
  const marked = read("packages/all/src/index.ts").matchAll(/@deprecated.*\n\s*(?:type )?(\w+)/g);
  const deprecated = [...marked].map(([, name]) => name);
  expect(deprecated).toContain("prepare");
  const found = examplesIn(ROOT, listPackages()).flatMap(({ place, code }) =>
    [...code.matchAll(/\{([^{}]*)\} from "(?:@inv\/all|inv\/all|inv)"/g)]
      .flatMap(([, names]) => names.match(/\w+/g))
      .flatMap((name) => (deprecated.includes(name) ? `${place}: ${name}` : [])),
  );
  expect(found).toEqual([]);
});

describe("the link check", () => {
  test("finds relative links, and none in code", () => {
    const page = "[`a`](a.md#x) ![b](b.png) [c](https://example.com) `[d](d.md)`\n\n```js\ne[0](f)\n```\n\n[g]: g.md\n";
    expect(linksOf(page)).toEqual(["a.md#x", "b.png", "g.md"]);
  });

  test.each([
    ["#guides", true],
    ["reference/protocol.md#version-2-warnings", true],
    ["reference/protocol.md#kind-validator", true],
    ["../packages", true],
    ["#nowhere", false],
    ["reference/protocol.md#guides", false],
    ["nowhere.md", false],
  ])("%s from the index: %s", (link, expected) => {
    expect(resolves(join(ROOT, "docs/README.md"), link)).toBe(expected);
  });
});

import { tryValidate } from "@inv/core";
import { expect, test } from "vitest";
import { manifestRules } from "./manifest-rules.js";

const pathsOfErrors = (manifest: unknown): string[] =>
  (tryValidate(manifest, manifestRules).errors ?? []).map((error) => error.toJSON().path.join(" "));

test.each([
  {},
  { type: "module", prettier: { printWidth: 120 } },
  { name: "@scope/_name", version: "1.0.0-rc.1+build.5", author: "" },
  {
    name: "JSONStream",
    author: { name: "A", email: "a@example.com", twitter: "a" },
    contributors: ["B", { name: "C" }],
  },
  { exports: "./index.js" },
  { exports: { ".": { node: { import: "./a.js" }, default: ["std:a", "./a.js"] }, "./private/*": null } },
  { imports: { "#dep": { node: "dep", default: "./shim.js" } } },
  { funding: ["https://example.com", { type: "individual", url: "https://example.com" }] },
  { browser: { fs: false, "./a.js": "./b.js" }, bin: { a: "a.js" }, sideEffects: ["*.css"] },
  { workspaces: { packages: ["a"], nohoist: [] }, dependencies: { a: "workspace:^", b: "" } },
])("accepts %j", (manifest) => expect(pathsOfErrors(manifest)).toEqual([]));

test.each<[unknown, string]>([
  [null, ""],
  [[], ""],
  [{ name: "my app" }, "name"],
  [{ name: ".hidden" }, "name"],
  [{ name: "a".repeat(215) }, "name"],
  [{ version: "1.0" }, "version"],
  [{ version: "1.0.0-01" }, "version"],
  [{ keywords: "a, b" }, "keywords"],
  [{ author: { email: "a@example.com" } }, "author name"],
  [{ type: "esm" }, "type"],
  [{ private: "true" }, "private"],
  [{ dependencies: { a: 1 } }, "dependencies a (value)"],
  [{ dependencies: { a: null } }, "dependencies a (value)"],
  [{ exports: { ".": { import: "index.js" } } }, "exports . (value) import (value)"],
  [{ exports: { ".": "./a.js", import: "./a.js" } }, "exports"],
  [{ imports: { dep: "./a.js" } }, "imports dep (key)"],
  [{ repository: { type: "git" } }, "repository url"],
])("refuses %j", (manifest, path) => expect(pathsOfErrors(manifest)).toEqual([path]));

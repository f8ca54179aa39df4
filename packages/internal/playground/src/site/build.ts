import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as locales from "@inv/locales";
import { build, type BuildOptions } from "esbuild";
import { completions } from "./completions.js";

/** The files of the page, by name. */
export type Site = ReadonlyMap<string, string>;

const pathOf = (file: string): string => fileURLToPath(new URL(`../${file}`, import.meta.url));

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const common = { bundle: true, minify: true, format: "iife", target: "es2022", charset: "utf8" } as const;
  const { outputFiles } = await build({ ...common, ...options, entryPoints: [pathOf(entry)], write: false });
  return outputFiles[0]!.text;
}

/** Builds the page. It refers to nothing but its own three files. */
export async function buildSite(): Promise<Site> {
  const built = {
    // Messages and the console show the names of inv's classes and functions.
    workerCode: await bundle("worker/main.ts", { minify: false, minifyWhitespace: true }),
    completions: await completions(),
    locales: ["en", ...Object.keys(locales)],
  };
  return new Map([
    ["index.html", readFileSync(pathOf("page/index.html"), "utf8")],
    ["style.css", readFileSync(pathOf("page/style.css"), "utf8")],
    ["main.js", await bundle("page/main.ts", { define: { BUILT: JSON.stringify(built) } })],
  ]);
}

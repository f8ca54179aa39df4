import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A block of code in a Markdown file, with the output that is shown for it. */
export interface Example {
  /** As in `docs/reference/rules.md:12`. */
  place: string;
  language: "js" | "ts";
  code: string;
  output: string;
}

const FENCE = /^( *)(`{3,})(\w*)[^\n]*\n([^]*?)^\1\2 *$/gm;

const LANGUAGES: Record<string, Example["language"]> = { js: "js", javascript: "js", ts: "ts", typescript: "ts" };

/** A page without its blocks of code. */
export const proseOf = (markdown: string): string => markdown.replace(FENCE, "");

/** The js and ts blocks of a page. A text block is the output of the one before it, if only white space parts them. */
export function findExamples(file: string, markdown: string): Example[] {
  const blocks = [...markdown.matchAll(FENCE)].map(({ 0: whole, 1: indent, 3: tag, 4: body, index }) => ({
    tag: tag!,
    text: body!.replace(new RegExp(`^${indent}`, "gm"), ""),
    start: index,
    end: index + whole.length,
  }));
  return blocks.flatMap(({ tag, text, start, end }, index) => {
    const language = LANGUAGES[tag];
    if (!language) return [];
    const next = blocks[index + 1];
    const output = next?.tag === "text" && !markdown.slice(end, next.start).trim() ? next.text : "";
    return { place: `${file}:${markdown.slice(0, start).split("\n").length}`, language, code: text, output };
  });
}

/** The README, the docs and the packages' READMEs of a checkout, from its root. */
export function pagesIn(root: string, packages: readonly { directory: string }[]): string[] {
  const docs = readdirSync(join(root, "docs"), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".md"),
  );
  return [
    "README.md",
    ...docs.map((file) => `docs/${file}`),
    ...packages.map(({ directory }) => `${directory}/README.md`),
  ];
}

/** The examples on those pages. */
export function examplesIn(root: string, packages: readonly { directory: string }[]): Example[] {
  return pagesIn(root, packages).flatMap((page) => findExamples(page, readFileSync(join(root, page), "utf8")));
}

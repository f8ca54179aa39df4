import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { proseOf } from "./doc-examples.js";

const CODE_SPAN = /(`+)[^]*?\1/g;
const LINK = /\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm;
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** The anchors of a page's headings, as GitHub makes them: a repeated one gains `-1`, `-2` and so on. */
function anchorsOf(markdown: string): string[] {
  const slugs = [...proseOf(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

/** The relative targets of a page's links and images. */
export function linksOf(markdown: string): string[] {
  return [...proseOf(markdown).replace(CODE_SPAN, "").matchAll(LINK)]
    .map(([, inline, defined]) => inline ?? defined!)
    .filter((link) => !HAS_SCHEME.test(link));
}

/** Whether a link on the page at this path leads to a file, and to a heading if it has an anchor. */
export function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(target)) return false;
  return !anchor || (target.endsWith(".md") && anchorsOf(readFileSync(target, "utf8")).includes(anchor));
}

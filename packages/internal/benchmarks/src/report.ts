import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { chart } from "./chart.js";
import type { Speed } from "./libraries.js";

const DOCS = new URL("../../../../docs/reference/", import.meta.url);

/** Puts each section between its `<!-- name -->` and `<!-- /name -->` in the performance page, and draws the chart. */
export async function writeReport(sections: Record<string, string>, speed: Speed): Promise<void> {
  const page = new URL("performance.md", DOCS);
  let text = readFileSync(page, "utf8");
  for (const [name, section] of Object.entries(sections)) {
    const place = new RegExp(`<!-- ${name} -->[^]*<!-- /${name} -->`);
    if (!place.test(text)) throw new Error(`docs/reference/performance.md has no place for the ${name} section`);
    text = text.replace(place, () => `<!-- ${name} -->\n\n${section}\n\n<!-- /${name} -->`);
  }
  writeFileSync(page, await format(text, { parser: "markdown" }));
  writeFileSync(new URL("performance.svg", DOCS), chart(speed));
}

import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { RULE_GROUPS, type Entry } from "./catalog-entries.js";
import { ROOT } from "./workspace.js";

export const CATALOG_PAGE = "docs/reference/catalog.md";

const INTRODUCTION = `<!-- Written by "npm run sync", from each package's exports and README. -->

# Catalog of rules

Every rule, with the code and the default message of its own failure. Where a message depends on the arguments or on the
value, the table gives examples, and the package's page has the rest. A rule with no code passes on the errors of other
rules, or never fails. [Messages](../guides/messages.md) shows how to replace a message by its code.`;

const asCode = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

const row = (cells: readonly string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;

function rowFor({ pkg, usage, summary, code, messages }: Entry): string {
  const page = `../../${pkg.directory}/README.md`;
  return row([
    asCode(usage),
    `[${pkg.name}](${page})`,
    // A link in a README is relative to its own folder.
    summary.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1"),
    code ? asCode(code) : "",
    messages.map(asCode).join("<br>") || (code ? `[Varies](${page})` : ""),
  ]);
}

/** The page, as prettier would leave it. */
export async function catalogPage(entries: readonly Entry[]): Promise<string> {
  const sections = RULE_GROUPS.map((group) =>
    [
      `## ${group[0]!.toUpperCase()}${group.slice(1)}\n`,
      row(["Rule", "Package", "What it accepts or does", "Code", "Message"]),
      row(Array<string>(5).fill("---")),
      ...entries.filter(({ pkg }) => pkg.group === group).map(rowFor),
    ].join("\n"),
  );
  const filepath = join(ROOT, CATALOG_PAGE);
  return format([INTRODUCTION, ...sections].join("\n\n"), { ...(await resolveConfig(filepath)), filepath });
}

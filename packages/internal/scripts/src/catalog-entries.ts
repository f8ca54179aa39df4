import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { importsOf, read, ROOT, sourcesOf, type Package } from "./workspace.js";

/** One rule, as the catalog page shows it. */
export interface Entry {
  readonly pkg: Package;
  /** The export's name, or for a factory how to call it. */
  readonly usage: string;
  readonly summary: string;
  /** Unset if the rule has no failure of its own. */
  readonly code: string | undefined;
  readonly messages: readonly string[];
}

/** What the page reads of a marker or a factory. */
interface Exported {
  readonly usage?: string;
  readonly code?: string;
  readonly message?: unknown;
}

export const RULE_GROUPS = ["validators", "combinators", "transforms"] as const;

const KIND = Symbol.for("inv.marker");

const isRule = (value: unknown): value is Exported =>
  ["validator", "combinator", "factory"].includes((value as Record<symbol, string> | undefined)?.[KIND] ?? "");

const exportNameOf = ({ shortName }: Package): string =>
  shortName.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** Every rule that the validator, combinator and transform packages export. */
export async function catalogEntries(all: readonly Package[]): Promise<Entry[]> {
  const packages = all.filter(({ group }) => RULE_GROUPS.some((name) => name === group));
  const named = new Set(packages.map(exportNameOf));
  const entries: Entry[] = [];
  for (const pkg of packages) {
    const exports: object = await import(pathToFileURL(join(ROOT, pkg.directory, "src/index.ts")).href);
    // A rule that two packages export is listed under the one that is named after it.
    const rules = Object.entries(exports).filter(
      ([name, value]) => isRule(value) && (name === exportNameOf(pkg) || !named.has(name)),
    );
    if (!rules.length && !isSharedCode(pkg, packages)) {
      throw new Error(`${pkg.name} exports no rule for the catalog; export a marker, or a factory from defineFactory`);
    }
    for (const [name, rule] of rules) entries.push(entryFor(pkg, name, rule, read(`${pkg.directory}/README.md`)));
  }
  return entries;
}

const isSharedCode = ({ name }: Package, packages: readonly Package[]): boolean =>
  packages.some((other) => sourcesOf(other).some((file) => importsOf(file).includes(name)));

/** A marker speaks for itself. A factory's message depends on its arguments, so the README gives an example. */
export function entryFor(pkg: Package, name: string, rule: Exported, readme: string): Entry {
  const opening = (readme.split("\n\n")[1] ?? "").replaceAll("\n", " ").trim();
  const prose = readme.replace(/^```[^]*?^```/gm, "").replaceAll("\n", " ");
  const spans = [...prose.matchAll(/`([^`]+)`/g)];
  const after = (words: RegExp): string[] =>
    spans.filter(({ index }) => words.test(prose.slice(0, index))).map(([, span]) => span!);

  const codes = after(/\b(coded|the code) $/);
  const own = rule.code ?? name;
  if (rule.code && codes.length && !codes.includes(rule.code)) {
    throw new Error(`The README of ${pkg.name} gives the code ${codes[0]}, but the rule has ${rule.code}`);
  }
  const code = codes.includes(own) || rule.message !== undefined ? own : codes[0];
  const quoted = spans.map(([, span]) => span!).filter((span) => span.startsWith("Must "));
  const told = [...after(/\bfails? with $/), ...quoted];
  const printed = /^```text\n([^]*?)^```/m.exec(readme)?.[1]?.match(/\bMust .*/g) ?? [];
  const messages = typeof rule.message === "string" ? [rule.message] : told.length ? told : printed;
  return {
    pkg,
    usage: rule.usage ?? name,
    summary: /^(?:`[^`]*`|[^`])*?\.(?= |$)/.exec(opening)?.[0] ?? opening,
    code,
    messages: code ? [...new Set(messages)].slice(0, 2) : [],
  };
}

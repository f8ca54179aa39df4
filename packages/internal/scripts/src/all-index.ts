import { listReleases, promisedBy } from "./api-promises.js";
import type { Package } from "./workspace.js";

/**
 * What applications use of the two packages that also serve engines. Any other name of theirs is in `@inv/all` only if
 * a release had it there, and is marked deprecated.
 */
const FOR_APPLICATIONS: Record<string, string> = {
  "@inv/protocol": `
    annotateErrors combinator defineCombinator defineFactory defineTransform defineValidator formatPath isRuleError
    isValidationError refuse RuleError ValidationError validationResult virtualProperty`,
  "@inv/core": `
    AggregateValidationError createValidator isAggregateValidationError rules testValue tryValidate validateArguments
    validateOptions validateValue`,
};

/** Types that were added since the last release, and that applications or their inferred types need to name. */
const NEW_TYPES: Record<string, string> = {
  "@inv/protocol": "Offers RuleObjectInUnion RulesFor Takes",
  "@inv/core": "ArgumentDefinitions",
};

const words = (text = ""): string[] => text.split(/\s+/).filter(Boolean);

/** The source of `@inv/all`. */
export function allIndex(packages: Package[]): string {
  const promises = listReleases().flatMap(promisedBy);
  const releasedBy = (name: string): string[] =>
    promises.flatMap((promise) =>
      promise.startsWith(`${name} exports `) ? promise.slice(`${name} exports `.length) : [],
    );
  const released = new Set(releasedBy("@inv/all"));
  const taken = new Set<string>();

  const exportsOf = ({ name }: Package): string => {
    if (!FOR_APPLICATIONS[name]) return `export * from "${name}";`;
    const wanted = [...words(FOR_APPLICATIONS[name]), ...words(NEW_TYPES[name]).map((type) => `type ${type}`)];
    const names = new Set([...wanted, ...releasedBy(name).filter((each) => released.has(each))]);
    const lines = [...names]
      .filter((each) => !taken.has(each) && taken.add(each))
      .map((each) =>
        wanted.includes(each) || each.startsWith("type ")
          ? `  ${each},`
          : `  /** @deprecated Import it from \`${name}\`. */\n  ${each},`,
      );
    return `export {\n${lines.join("\n")}\n} from "${name}";`;
  };
  const parts = packages.filter(({ shortName }) => !["all", "testing", "locales"].includes(shortName));
  return ['// Written by "npm run sync".', ...parts.map(exportsOf), ""].join("\n");
}

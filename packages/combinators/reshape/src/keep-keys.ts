import { describeValue, ensure, kindOf, printable, writeProperty, type Loose, type Rules } from "@inv/protocol";
import { reshape } from "./reshape.js";

type Key = string | symbol;

/** The keys that a check on the whole object says it is about, and those of the checks that it holds. */
function namesIn(rule: Loose, seen: Set<unknown>): [key: Key, code: string][] {
  if (seen.has(rule)) return [];
  seen.add(rule);
  if (Array.isArray(rule)) return rule.flatMap((entry) => namesIn(entry, seen));
  if (!kindOf(rule)) return [];
  const own: Key[] = rule.meta?.keys ?? (rule.meta?.across ? rule.params.keys : []);
  const inner = (rule.children ?? []).map(({ rules, part }: Loose) => part === undefined && rules);
  return [...own.map((key): [Key, string] => [key, rule.code]), ...namesIn(inner, seen)];
}

/** Gives the shape with only the listed keys, or with only the others. `name` is that of the factory. */
export function keepKeys(name: string, shape: Rules, list: readonly PropertyKey[], keepsListed: boolean): Rules {
  const usage = `${name}(shape, keys)`;
  ensure(
    Array.isArray(list) && Array.from(list).every((key) => /^(string|number|symbol)$/.test(typeof key)),
    `${usage} needs an array of keys, as in ${name}(user, ["id"])`,
  );
  const listed = new Set<Key>(list.map((key) => (typeof key === "number" ? String(key) : key)));

  return reshape(shape, `The first argument of ${usage}`, ({ literal, keys }) => {
    const declared = new Set(keys);
    for (const key of listed) {
      ensure(declared.has(key), `${usage} names the key ${describeValue(key)}, which the shape does not declare`);
    }
    for (const [key, code] of namesIn(shape, new Set())) {
      ensure(
        !declared.has(key) || listed.has(key) === keepsListed,
        `${usage} would drop the key ${describeValue(key)}, which ${printable(code)}() names; keep it, or start from the shape without that rule`,
      );
    }
    const kept = {};
    for (const key of keys) if (listed.has(key) === keepsListed) writeProperty(kept, key, literal[key]);
    return kept;
  });
}

import { kindOf, type Loose } from "@inv/protocol";

/**
 * All that a program could change in some rules. Each part is one flat array, since it is read on every call: a
 * snapshot made of an object for each rule took as long to compare as the run that followed.
 */
export interface Snapshot {
  /** Each array, its length, and its entries. */
  readonly arrays: Loose[];
  /** Each object literal, where its part ends, and each key with its value. The symbols are last. */
  readonly literals: Loose[];
  /** Each validator, and its test. */
  readonly tests: Loose[];
  /** Every marker and function. */
  readonly leaves: object[];
}

/** The flow of a rule such as `lazy`, whose rules are not its children. */
export function referenceOf(rule: Loose): object | undefined {
  const flow = rule.build?.flow;
  return flow?.kind === "reference" ? flow : undefined;
}

/** There is no snapshot of rules that hold an easy combinator, or a reference that hides what it refers to. */
export function takeSnapshot(rules: unknown): Snapshot | undefined {
  const snapshot: Snapshot = { arrays: [], literals: [], tests: [], leaves: [] };
  const { arrays, literals, tests, leaves } = snapshot;
  // A set's iterator reaches what is added on the way.
  const sources = new Set<Loose>([rules]);
  for (const source of sources) {
    if (Object(source) !== source) continue;
    const kind = kindOf(source);
    if (kind || typeof source === "function") {
      const reference = referenceOf(source);
      if (source.meta?.easy || (reference && !("rules" in reference))) return undefined;
      // The flow is watched as a literal is, so a reference that learns its rules later counts as a change.
      sources.add(reference);
      leaves.push(source);
      if (kind === "validator") tests.push(source, source.test);
      else if (kind) for (const child of source.children) sources.add(child.rules);
    } else if (Array.isArray(source)) {
      arrays.push(source, source.length);
      for (const entry of source) {
        arrays.push(entry);
        sources.add(entry);
      }
    } else {
      const keys = [...Object.keys(source), ...Object.getOwnPropertySymbols(source)];
      literals.push(source, literals.length + 2 + 2 * keys.length);
      for (const key of keys) {
        literals.push(key, source[key]);
        sources.add(source[key]);
      }
    }
  }
  return snapshot;
}

export function haveSameTests(tests: Snapshot["tests"]): boolean {
  for (let at = 0; at < tests.length; at += 2) if (tests[at].test !== tests[at + 1]) return false;
  return true;
}

/** Whether the rules still are as they were, but for any symbol keys that a literal has gained. */
export function isUnchanged({ arrays, literals, tests }: Snapshot): boolean {
  for (let at = 0; at < arrays.length;) {
    const array = arrays[at++];
    if (array.length !== arrays[at++]) return false;
    for (let index = 0; index < array.length; index++) if (array[index] !== arrays[at++]) return false;
  }
  for (let at = 0; at < literals.length;) {
    const literal = literals[at++];
    const end = literals[at++];
    for (const key in literal)
      if (at === end || key !== literals[at++] || literal[key] !== literals[at++]) return false;
    while (at < end) if (typeof literals[at] === "string" || literal[literals[at++]] !== literals[at++]) return false;
  }
  return haveSameTests(tests);
}

import { pick, type Random } from "./random-values.js";

/** Puts the source of a list or literal in its place, or in a `const` whose name it gives. */
export type Keep = (source: string) => string;

/** Rules as source text, which is both compiled and run. `yes` and `no` in it are booleans that the compiler cannot see. */
export interface TypeCase {
  readonly write: (keep: Keep) => string;
  /** A value that has a fair chance of passing. */
  readonly sample: (random: Random) => unknown;
}

const leaf = (source: string, ...values: unknown[]): TypeCase => ({
  write: () => source,
  sample: (random) => pick(random, values),
});

const CHECKS = [
  leaf("isString", "a", " 1 ", ""),
  leaf("isNumber", 1, 2.5),
  leaf("isBoolean", true, false),
  leaf('oneOf(["a", 1])', "a", 1),
  leaf("minLength(1)", "1", [1]),
  leaf("toNumber", "1", 2),
  leaf("trim", " a ", "1"),
  leaf("toDate", "2020-01-01", new Date(0)),
  leaf("transform(() => ({ b: 1 }))", 1, "a"),
];

const MODIFIERS = [
  ...["required", "required", "notNull", "defined", 'brand<"Id">()', "tester(() => true)"].map((source) =>
    leaf(source),
  ),
  ...["defaultTo(1)", 'defaultTo("1")', "defaultTo(null)"].map((source) => leaf(source, undefined)),
  leaf("emptyAsMissing", ""),
];

/** Now and then a missing value. */
export const sampleOf = ({ sample }: TypeCase, random: Random): unknown =>
  random(5) ? sample(random) : pick(random, [undefined, undefined, null]);

const list = (...steps: TypeCase[]): TypeCase => ({
  write: (keep) => keep(`[${steps.map(({ write }) => write(keep)).join(", ")}]`),
  sample: (random) =>
    pick(
      random,
      steps.map((step) => step.sample(random)).filter((value) => value !== undefined),
    ),
});

function literal(properties: Record<string, TypeCase>, isKept = true): TypeCase {
  const entries = Object.entries(properties);
  return {
    write: (keep) =>
      (isKept ? keep : String)(`{ ${entries.map(([key, { write }]) => `${key}: ${write(keep)}`).join(", ")} }`),
    sample: (random) =>
      Object.fromEntries(
        entries.map(([key, part]) => [key, sampleOf(part, random)]).filter(([, value]) => value !== undefined),
      ),
  };
}

/** `template` has `$0` and `$1` for the parts. By default a sample is that of one part. */
const around = (template: string, parts: TypeCase[], sample?: TypeCase["sample"]): TypeCase => ({
  write: (keep) => template.replace(/\$(\d)/g, (_, index) => parts[index]!.write(keep)),
  sample: sample ?? ((random) => pick(random, parts).sample(random)),
});

const merged = (random: Random, ...parts: TypeCase[]): object =>
  Object.assign({}, ...parts.map(({ sample }) => sample(random)));

const variant = (x: TypeCase, y: TypeCase): TypeCase =>
  around('variant("k", { x: $0, y: $1 })', [x, y], (random) =>
    random(2) ? { ...merged(random, x), k: "x" } : { ...merged(random, y), k: "y" },
  );

const allow = (part: TypeCase): TypeCase => around("allowExtraProperties($0)", [part]);
const strip = (part: TypeCase): TypeCase => around("stripExtraProperties($0)", [part]);

type Form = (a: TypeCase, b: TypeCase, random: Random) => TypeCase;

const FORMS: Form[] = [
  (a, b) => literal({ a, b }),
  (a, b) => strip(literal({ a, b })),
  (a, b) => around("partial($0)", [literal({ a, b })]),
  (a, b) => around("partial($0, { deep: true })", [literal({ a: literal({ b }), b: a })]),
  (a) => around("arrayOf($0)", [a], (random) => [sampleOf(a, random)]),
  (a, b) => around("tupleOf([$0, $1])", [a, b], (random) => [sampleOf(a, random), sampleOf(b, random)]),
  (a) => around("anyProperty({ value: $0 })", [a], (random) => ({ z: sampleOf(a, random) })),
  (a, b) => around("either([$0, $1])", [a, b]),
  (a, b) => around("either($0)", [list(literal({ a }, false), literal({ b }, false))]),
  (a, b, random) => around(`when(() => ${pick(random, ["yes", "no"])}, $0, $1)`, [a, b]),
  (a, _, random) => around(`${pick(random, ["ignoreResult(", "createValidator(", "lazy(() => "])}$0)`, [a]),
  (a, b) => variant(literal({ a }), strip(literal({ b }))),
  (a, b) => variant(list(literal({ a }), CHECKS.at(-1)!), literal({ b })),
  (a, b) => {
    const parts = [allow(literal({ a })), variant(allow(literal({ b })), strip(literal({ b })))];
    return { ...list(...parts), sample: (random) => merged(random, ...parts) };
  },
  (a, b) => {
    const parts = [allow(literal({ a })), allow(literal({ b }))];
    return around("allOf([$0, $1])", parts, (random) => merged(random, ...parts));
  },
];

/** TypeScript does not see a choice inside a `const`, as docs/reference/types.md says, so these are only written inline. */
const CHOICES: Form[] = [
  (a) => around("(no ? [required, $0] : [$0])", [a]),
  (a, b) => around("(yes ? $0 : $1)", [literal({ a }), literal({ b })]),
  (a, b, random) => around(`[$0, ${pick(random, ["yes", "no"])} && $1]`, [a, b]),
];

/** Rules of up to this many levels: one or two that say what the value is, with a few modifiers anywhere among them. */
export function typeCase(levels: number, hasChoices: boolean, random: Random): TypeCase {
  const below = (): TypeCase => typeCase(levels - 1, hasChoices, random);
  const forms = hasChoices ? [...FORMS, ...CHOICES] : FORMS;
  const steps = [levels ? pick(random, forms)(below(), below(), random) : pick(random, CHECKS)];
  if (!levels && !random(4)) steps.push(pick(random, CHECKS));
  for (let count = random(3); count; count--) steps.splice(random(steps.length + 1), 0, pick(random, MODIFIERS));
  return steps.length > 1 ? list(...steps) : steps[0]!;
}

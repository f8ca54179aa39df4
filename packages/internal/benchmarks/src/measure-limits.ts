// Times every view on one outsized input, weighs what it shows, and checks that each gives a clear error.
import { match } from "node:assert";
import * as inv from "@inv/all";

const node: inv.Rules = { left: inv.lazy(() => node), right: inv.lazy(() => node) };

function nested(levels: number): unknown {
  let value = {};
  for (let level = 0; level < levels; level++) value = { left: value };
  return value;
}

function cycle(): unknown {
  const value: Record<string, unknown> = {};
  value.left = value.right = value;
  return value;
}

const manyKeys = (): unknown =>
  Object.fromEntries(Array.from({ length: 1_000_000 }, (_, index) => [`key${index}`, index]));

const wrongItems = (): unknown[] => new Array(1000).fill(7);
const choices = Array.from({ length: 10_000 }, (_, index) => `choice number ${index}`);

const INPUTS: Record<string, [make: () => unknown, rules: inv.Rules, error: RegExp]> = {
  "a million wrong items": [() => new Array(1_000_000).fill(7), inv.arrayOf(inv.isString), /Too many errors/],
  "a million unexpected keys": [manyKeys, { name: inv.isString }, /Too many errors/],
  "100,000 levels": [() => nested(100_000), node, /Too deep/],
  "a branching cycle": [cycle, node, /Too deep/],
  "1,000 errors under a 1 MB key": [
    () => ({ ["k".repeat(1_000_000)]: wrongItems() }),
    inv.anyProperty({ value: inv.arrayOf(inv.isString) }),
    /Must be a string/,
  ],
  "1,000 misses of 10,000 choices": [wrongItems, inv.arrayOf(inv.oneOf(choices)), /Must be one of/],
};
const name = process.argv[2]!;
const [makeInput, rules, error] = INPUTS[name]!;
const input = makeInput();

function thrownBy(action: () => unknown): string {
  try {
    action();
  } catch (thrown) {
    if (inv.isAggregateValidationError(thrown)) return thrown.message;
    throw thrown;
  }
  return "";
}

/** What a form shows beside its first field that failed. */
function firstMessageIn(fields: unknown): string | undefined {
  if (typeof fields !== "object" || !fields) return undefined;
  if ("error" in fields && typeof fields.error === "string") return fields.error;
  for (const field of Object.values(fields)) {
    const message = firstMessageIn(field);
    if (message) return message;
  }
  return undefined;
}

/** Each gives all that a user would be shown. */
const VIEWS: Record<string, () => unknown> = {
  validateValue: () => thrownBy(() => inv.validateValue(input, rules)),
  validateArguments: () => thrownBy(() => inv.validateArguments([input], [["input", rules]])),
  createValidator: () => inv.createValidator(rules).try(input),
  compile: () => inv.compile(rules).try(input),
  tryValidateAsync: () => inv.tryValidateAsync(input, rules),
  check: () => inv.check(rules, input).toString(),
  display: () => inv.display(inv.tryValidate(input, rules)),
  fieldStates: () => {
    const { errors, fields } = inv.fieldStates(input, rules);
    return errors.length ? errors : firstMessageIn(fields);
  },
  combine: () => inv.combine(rules)(input).message,
  toStandardSchema: () => inv.toStandardSchema(rules)["~standard"].validate(input),
};

const costs: Record<string, { milliseconds: number; bytes: number }> = {};
for (const [view, run] of Object.entries(VIEWS)) {
  // Field states ignore undeclared keys, so that input cannot reach them.
  if (view === "fieldStates" && makeInput === manyKeys) continue;
  gc!();
  const start = performance.now();
  const shown = JSON.stringify(await run());
  costs[view] = { milliseconds: performance.now() - start, bytes: Buffer.byteLength(shown) };
  // A reducer tells of the first failure alone.
  match(
    shown,
    view === "combine" ? /Must be a string|Must be one of|unexpected property|Too deep/ : error,
    `${view} gave no clear error on ${name}`,
  );
}
console.log(JSON.stringify(costs));

import * as inv from "@inv/all";
import { expect, test } from "vitest";

const { anyProperty, arrayOf, either, isNumber, isString, oneOf } = inv;
const wrong = (count) => Array(count).fill(true);
const choices = (count) => Array.from({ length: count }, (_, index) => `choice number ${index}`);
const under = (key, levels, innermost) => wrong(levels).reduce((inner) => ({ [key]: inner }), innermost);
const tree = anyProperty({
  value: inv.when(
    Array.isArray,
    arrayOf(isString),
    inv.lazy(() => tree),
  ),
});
const LONG = "k".repeat(1_000_000);

/** All that a user may be shown or sent of one run. */
function shownOf(value, rules, options) {
  const result = inv.tryValidate(value, rules, options);
  const thrown = new inv.AggregateValidationError(result.errors);
  return {
    result,
    message: thrown.message,
    thrown,
    display: inv.display(result),
    invariant: new inv.InvariantError("Holds", inv.validationResult({ errors: result.errors })),
    issues: inv.toStandardSchema(rules, options)["~standard"].validate(value),
  };
}

test.each([
  ["a long key", { [LONG]: wrong(1000) }, tree],
  ["long undeclared keys", Object.fromEntries(wrong(1000).map((_, at) => [at + LONG.slice(-6000), 1])), {}],
  ["keys that JSON escapes", under("\u0000".repeat(140), 20, wrong(1000)), tree],
  ["keys of three bytes a character", under("語".repeat(40), 100, wrong(1000)), tree],
  ["a deep path", under("k".repeat(30), 300, wrong(1000)), tree],
  ["a few errors at a deep path", under("k".repeat(1000), 400, wrong(16)), tree],
  ["many choices", wrong(1000), arrayOf(oneOf(choices(10_000)))],
  ["many choices in a catalog", wrong(1000), arrayOf(oneOf(choices(10_000))), { messages: { oneOf: "Pick {values}" } }],
  ["many sub-errors", Array(200).fill(wrong(200)), arrayOf(either([arrayOf(isString), arrayOf(isNumber)]))],
])("what is shown stays under 5 MB with %s", (_, value, rules, options) => {
  for (const [name, shown] of Object.entries(shownOf(value, rules, options))) {
    expect(Buffer.byteLength(JSON.stringify(shown)), name).toBeLessThan(5_000_000);
  }
});

test("the path and the params stay whole, and the JSON says where it was cut", () => {
  const values = choices(10_000);
  const [error] = inv.tryValidate({ [LONG]: 1 }, anyProperty({ value: oneOf(values) })).errors;
  expect(error.path[0] === LONG && error.params.values.length).toBe(10_000);
  const { message, path, params } = error.toJSON();
  expect(message).toMatch(/^Must be one of: 'choice number 0', .*…$/);
  expect(path).toEqual([expect.stringMatching(/^k+…$/), "(value)"]);
  expect([params.values[0], params.values.at(-1)]).toEqual(["choice number 0", "…"]);
});

test("sub-errors that have no room are counted", () => {
  const rules = arrayOf(either([arrayOf(isString), arrayOf(isNumber)]));
  const { result, message, display, issues } = shownOf(Array(100).fill(wrong(200)), rules);
  const { subErrors, omitted } = result.errors[0].toJSON();
  expect([result.errors[0].subErrors.length, subErrors.length + omitted]).toEqual([400, 400]);
  expect(message).toContain(`\n   - and ${omitted} more\n - At 1: `);
  expect(display.info.paths[0][0].omitted).toBe(omitted);
  expect(issues.issues[0].message).toMatch(/; and 395 more$/);
});

test("what is small is not cut", () => {
  for (const [value, rules, options] of [
    [true, oneOf(choices(1000))],
    [{ ["k".repeat(20_000)]: wrong(3) }, tree],
    [wrong(50), arrayOf(oneOf(choices(250)))],
    [wrong(2000), arrayOf(either([isString, isNumber, oneOf(choices(10))]))],
    [wrong(5000), arrayOf(either([isString, isNumber])), { maxErrors: Infinity }],
  ]) {
    const { result, issues, display } = shownOf(value, rules, options);
    expect(JSON.stringify([result, issues, display])).not.toMatch(/…|omitted/);
  }
});

import { allowExtraProperties, anyProperty, arrayOf, either, errorsByField, isString, lazy, required } from "@inv/all";
import { stripExtraProperties, toNumber, tryValidate, tupleOf, validateValue } from "@inv/all";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromForm } from "./index.js";

const fuzz = { seed: Number(process.env.INV_FUZZ_SEED ?? 1), numRuns: Number(process.env.INV_FUZZ_RUNS ?? 500) };

const anything = either([isString, arrayOf(lazy(() => anything)), anyProperty({ value: lazy(() => anything) })]);
const tree = allowExtraProperties({
  a: lazy(() => tree),
  b: arrayOf(lazy(() => tree)),
  length: tupleOf([[], []]),
  constructor: { prototype: anything },
});

/** Every object and array in a value, and every text. */
function partsOf(value, found = { containers: [], texts: [] }) {
  if (typeof value === "string") found.texts.push(value);
  else if (value) {
    found.containers.push(value);
    for (const part of Object.values(value)) partsOf(part, found);
  }
  return found;
}

test("whatever the names, each value lands once, in plain containers that the form paid for", () => {
  const piece = fc.constantFrom(
    ...[
      "a",
      "b",
      "__proto__",
      "constructor",
      "prototype",
      "length",
      "toString",
      "0",
      "1",
      "4294967294",
      "1e9",
      "-1",
    ].flatMap((key) => [key, `.${key}`, `[${key}]`]),
    ...["[]", "[", "]", ".", "9".repeat(30)],
  );
  const builtIns = () =>
    [Object, Object.prototype, Array.prototype, Object.prototype.toString].map((object) =>
      Object.entries(Object.getOwnPropertyDescriptors(object)),
    );
  const before = builtIns();
  let passed = 0;
  fc.assert(
    fc.property(fc.array(fc.string({ unit: piece, maxLength: 6 }), { maxLength: 8 }), (names) => {
      const sent = names.map((name, index) => [name, `v${index}`]);
      for (const shape of [tree, anyProperty({ value: anything })]) {
        const result = tryValidate(new URLSearchParams(sent), fromForm(shape));
        if (!result.ok) continue;
        passed++;
        const { containers, texts } = partsOf(result.value);
        expect(texts.sort()).toEqual(sent.map(([, value]) => value));
        expect(containers.length).toBeLessThanOrEqual(1 + names.join(" ").length);
        for (const container of containers) {
          expect(Object.getPrototypeOf(container)).toBe(Array.isArray(container) ? Array.prototype : Object.prototype);
          if (Array.isArray(container)) expect(container.length).toBeLessThanOrEqual(names.length + 2);
        }
      }
    }),
    fuzz,
  );
  expect(passed).toBeGreaterThan(fuzz.numRuns);
  expect(builtIns()).toEqual(before);
});

test("an order comes back from any spelling, gaps and shuffling of its names, and fails under the names sent", () => {
  const line = fc.record({ gap: fc.nat(1e9), counts: fc.array(fc.nat(9), { minLength: 1, maxLength: 3 }) });
  const rules = fromForm({ lines: arrayOf([required, { size: { counts: arrayOf(toNumber) } }]) });
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 5 }), fc.infiniteStream(fc.nat()), (lines, random) => {
      const roll = () => random.next().value;
      let index = -1;
      const fields = lines.flatMap(({ gap, counts }) => {
        index += gap + 1;
        return counts.map((count, at) => ({ path: ["lines", index, "size", "counts", 3 * at], count, rank: roll() }));
      });
      fields.sort((a, b) => a.rank - b.rank);
      const spell = (path) => path.reduce((name, key) => (roll() % 2 ? `${name}.${key}` : `${name}[${key}]`));
      const sent = fields.map(({ path, count }) => [spell(path), String(count)]);
      expect(validateValue(new URLSearchParams(sent), rules)).toStrictEqual({
        lines: lines.map(({ counts }) => ({ size: { counts } })),
      });
      sent[0][1] = "x";
      expect(Object.keys(errorsByField(tryValidate(new URLSearchParams(sent), rules).errors))).toEqual([
        fields[0].path.join("."),
      ]);
    }),
    fuzz,
  );
});

test.each([500, Infinity])("a name that nests without end stops, with a maxDepth of %d", (maxDepth) => {
  for (const name of [`a${".a".repeat(3e5)}`, `b${"[0].b".repeat(1e5)}`, `constructor.prototype${"[0]".repeat(2e5)}`]) {
    expect(tryValidate({ [name]: "x" }, fromForm(tree), { maxDepth }).errors).toMatchObject([{ code: "tooDeep" }]);
  }
});

test("names of a megabyte, and many of them, get a verdict", () => {
  const rules = fromForm(stripExtraProperties({ a: { b: isString }, list: arrayOf(isString) }));
  for (const rest of [".", "[", "[]", "]", "[0]", ".b"]) {
    expect(validateValue({ [`list${rest.repeat(5e5)}`]: "x" }, rules)).toEqual({});
  }
  const many = Array.from({ length: 5e4 }, (_, index) => [
    [`list[${1e15 - index * 1e9}]`, "x"],
    ["list", "y"],
  ]).flat();
  expect(validateValue(new URLSearchParams(many), rules).list).toHaveLength(1e5);
});

test("many names that are too long to hash are refused", () => {
  const formOf = (length) =>
    new URLSearchParams(Array.from({ length }, (_, index) => ["x".repeat(17_000) + index, "1"]));
  const rules = fromForm(stripExtraProperties({}));
  expect(validateValue(formOf(16), rules)).toEqual({});
  expect(tryValidate(formOf(17), rules).errors).toMatchObject([{ code: "fromForm" }]);
});

test("a key that looks like an index reserves no room", () => {
  const form = new URLSearchParams(Array.from({ length: 3e4 }, (_, index) => [`rows[${index}][1000]`, "x"]));
  const before = process.memoryUsage().heapUsed;
  const { rows } = validateValue(form, fromForm({ rows: arrayOf(anyProperty({ value: isString })) }));
  // With room for a thousand items in each row, it would be over 300 MB.
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(1e8);
  expect(rows[29_999]).toEqual({ 1000: "x" });
});

import { defineCombinator, defineTransform, ValidationError } from "@inv/protocol";
import { expect, test } from "vitest";
import { checkConformance } from "../index.js";

const combinatorOf = (step, traits) => defineCombinator({ code: "mine", children: [], build: () => step, ...traits });
const warnsOfOne = (version) =>
  combinatorOf(
    (value, scope) => {
      if (value === 1) scope.fork().warn(new ValidationError("Is old", { code: "old", path: scope.path }));
      return value;
    },
    { version },
  );

test("a combinator that warns needs version 2", () =>
  expect(checkConformance(warnsOfOne(1), { accepts: [2] })).rejects.toThrow("declare version: 2"));

test("warns asserts warnings", async () => {
  const check = (samples) => checkConformance(warnsOfOne(2), samples);
  await check({ accepts: [2], warns: [1], code: "old", message: "Is old" });
  await expect(check({ warns: [2] })).rejects.toThrow("warns[0]: must warn");
  await expect(check({ warns: [1], code: "new" })).rejects.toThrow("must have the code new");
  await expect(check({ accepts: [1], warns: [1] })).rejects.toThrow("move it to warns");
});

test("a change needs meta.transforms, where the output's schema is wrong without it", async () => {
  const check = (convert, output, meta?) => {
    const step = (value, scope) =>
      typeof value === "string" ? convert(value) : scope.fail({ code: "mine", message: "Must be text" }, value);
    return checkConformance(combinatorOf(step, { jsonSchema: { type: "string" }, meta }), {
      converts: [["a ", output]],
    });
  };
  const count = (text) => text.length;
  await expect(check(count, 2)).rejects.toThrow("mine changes the value, so declare meta: { transforms: true }");
  await check(count, 2, { transforms: true });
  await check((text) => text.trim(), "a");
  await check(count, 2, { transforms: true, output: { type: "integer" } });
  await check(count, 2, { transforms: true, output: "to the log" });
  await expect(check(count, 2, { transforms: true, output: { type: "string" } })).rejects.toThrow(
    "mend the meta.output of mine",
  );
});

test("removes: false must be true", async () => {
  const convert = (value) => (value === "-" ? null : value);
  const check = (removes) =>
    checkConformance(defineTransform({ code: "dash", convert, meta: { removes } }), { converts: [["-", null]] });
  await expect(check(false)).rejects.toThrow("dash gives a missing value, but says removes: false");
  await check(true);
});

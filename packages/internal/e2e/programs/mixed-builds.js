// Uses the rules and errors of each build in the other's core. Run it where `require` loads the CJS build.
/* global console */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as esm from "@inv/all";

const cjs = createRequire(import.meta.url)("@inv/all");
assert.notEqual(cjs.ValidationError, esm.ValidationError);
assert.notEqual(cjs.validateValue, esm.validateValue);

for (const [core, other] of [
  [esm, cjs],
  [cjs, esm],
]) {
  const rules = {
    name: [other.required, other.isString],
    tags: other.arrayOf(core.isString),
    port: other.createValidator([other.toNumber, other.min(1)]),
    thrown: () => {
      throw new other.ValidationError("Must be thrown", { code: "thrown" });
    },
    returned: () => new other.ValidationError("Must be returned", { code: "returned" }),
  };
  assert.deepEqual(core.validateValue({ name: "a", port: "80" }, rules), { name: "a", port: 80 });

  const input = { tags: [1], port: "0", thrown: 1, returned: 1 };
  for (const { errors } of [
    core.tryValidate(input, rules),
    core.compile(rules).try(input),
    await core.tryValidateAsync(input, rules),
  ]) {
    assert.deepEqual(
      errors.map(({ path, code }) => `${path.join(".")} ${code}`),
      ["name required", "tags.0 isString", "port min", "thrown thrown", "returned returned"],
    );
    assert.ok(errors.every(other.isValidationError));
  }
  assert.throws(() => core.validateValue(input, rules), other.isAggregateValidationError);
  assert.throws(() => core.validateValue([], other.arrayOf), other.isRuleError);
}
console.log("The builds mix");

import { compile, createValidator, tryValidate } from "@inv/all";
import * as sdk from "@modelcontextprotocol/sdk/types.js";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { MESSAGES } from "./rules.js";
import { randomFrom } from "../../conformance/src/random-values.js";
import { mutated, sampleMessage } from "./samples.js";

const RUNS = Number(process.env.INV_FUZZ_RUNS ?? 100);

test.each(Object.entries(MESSAGES))("%s gives the verdicts and outputs of the SDK's schema", (name, rules) => {
  const random = randomFrom(Number(process.env.INV_FUZZ_SEED ?? 1));
  const engines = [createValidator(rules).try, compile(rules).try, (value) => tryValidate(value, rules)];
  const seen = new Set();

  function compare(message) {
    const { success, data } = sdk[`${name}Schema`].safeParse(message);
    for (const engine of engines) {
      const { ok, value } = engine(message);
      // `expect` would take most of the time.
      if (ok === success && isDeepStrictEqual(value, data)) continue;
      expect({ ok, value }, JSON.stringify(message)).toStrictEqual({ ok: success, value: data });
    }
    seen.add(success ? (isDeepStrictEqual(data, message) ? "kept" : "changed") : "refused");
    return success;
  }

  for (let run = 0; run < RUNS; run++) {
    const message = sampleMessage(name, random);
    expect(compare(message)).toBe(true);
    for (let count = 0; count < 4; count++) compare(mutated(message, random));
    compare(mutated(mutated(message, random), random));
  }
  expect(seen).toEqual(new Set(["kept", "changed", "refused"]));
});

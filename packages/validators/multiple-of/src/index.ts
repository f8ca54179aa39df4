import { checkedMessage, defineFactory, defineValidator, ensure, type Message, type Validator } from "@inv/protocol";
import { isFiniteNumeric, multipleTest } from "./multiple-test.js";

/**
 * Accepts a number or bigint that is a whole multiple of the step. Decimals are exact: 19.99 is a multiple of 0.01.
 * @example validateValue(input, { price: [isNumber, multipleOf(0.01)] })
 */
export const multipleOf = /* @__PURE__ */ defineFactory(
  "multipleOf(step, message?)",
  2,
  (step: number | bigint, message?: Message): Validator<{ is: number | bigint }> => {
    ensure(isFiniteNumeric(step) && step > 0, "multipleOf(step, message?) needs a finite number or a bigint above 0");
    return defineValidator<{ is: number | bigint }>({
      code: "multipleOf",
      message: (value) => `Must be ${isFiniteNumeric(value) ? "" : "a number that is "}a multiple of ${step}`,
      customMessage: checkedMessage(message),
      params: { step },
      title: () => `Must be a multiple of ${step}`,
      test: multipleTest(step),
      jsonSchema: () =>
        typeof step === "number" || step <= Number.MAX_SAFE_INTEGER
          ? { type: "number", multipleOf: Number(step) }
          : undefined,
      meta: { types: ["number", "bigint"] },
    });
  },
);

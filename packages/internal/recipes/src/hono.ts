import { sValidator } from "@hono/standard-validator";
import { arrayOf } from "@inv/array-of";
import { defaultTo } from "@inv/default-to";
import { isEmail } from "@inv/is-email";
import { isInteger } from "@inv/is-integer";
import { isString } from "@inv/is-string";
import { min } from "@inv/min";
import { required } from "@inv/required";
import { toStandardSchema } from "@inv/standard-schema";
import { tester } from "@inv/tester";
import { Hono } from "hono";

const inStock = async (sku: string): Promise<boolean> => sku !== "sold-out";

const order = toStandardSchema([
  required,
  {
    email: [required, isEmail],
    lines: [
      required,
      arrayOf([
        required,
        { sku: [required, isString, tester(inStock, "Must be in stock")], count: [isInteger, min(1), defaultTo(1)] },
      ]),
    ],
  },
]);

/** Without a hook of its own, the middleware sends the whole body back beside the issues. */
export const validOrder = sValidator("json", order, (result, c) =>
  result.success ? undefined : c.json({ issues: result.error }, 400),
);

export const app = new Hono().post("/orders", validOrder, (c) => {
  const { email, lines } = c.req.valid("json");
  return c.json({ email, items: lines.reduce((sum, { count }) => sum + count, 0) }, 201);
});

import { defaultTo, isInteger, min, required, toNumber, toStandardJsonSchema, trim } from "@inv/all";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Hono } from "hono";
import { describeRoute, generateSpecs, resolver, validator } from "hono-openapi";
import { expect, test } from "vitest";
import { expectOrderSchema } from "./judge.js";
import { CHECKED, FULL, GOOD, order, SPARSE } from "./order.js";

const JSON_TYPE = "application/json";
const schema = toStandardJsonSchema(order);
const query = toStandardJsonSchema({ shop: [required, trim], copies: [toNumber, isInteger, min(1), defaultTo(1)] });

const app = new Hono().post(
  "/orders",
  describeRoute({
    responses: { 200: { description: "The order", content: { [JSON_TYPE]: { schema: resolver(schema) } } } },
  }),
  validator("query", query),
  validator("json", schema),
  (context) => context.json({ ...context.req.valid("json"), ...context.req.valid("query") }),
);

const post = (body: unknown) =>
  app.request("/orders?shop=north&copies=2", {
    method: "POST",
    headers: { "content-type": JSON_TYPE },
    body: JSON.stringify(body),
  });

test("the document is valid, and its schemas fit", async () => {
  const document = JSON.parse(JSON.stringify(await generateSpecs(app)));
  const { components, paths } = document;
  const { requestBody, responses, parameters } = paths["/orders"].post;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expectOrderSchema({ ...requestBody.content[JSON_TYPE].schema, components }, [...GOOD, SPARSE]);
  expectOrderSchema({ ...responses[200].content[JSON_TYPE].schema, components }, [CHECKED]);
  expect(Object.keys(components.schemas)).toContain("Line");
  expect(parameters).toMatchObject([
    { in: "query", name: "shop", required: true, schema: { type: "string" } },
    { in: "query", name: "copies", schema: { type: ["integer", "null"], minimum: 1, default: 1 } },
  ]);
});

test("requests are checked by the rules", async () => {
  expect(await (await post(FULL)).json()).toEqual({ ...CHECKED, shop: "north", copies: 2 });
  expect((await post({ ...FULL, customer: "root" })).status).toBe(400);
});

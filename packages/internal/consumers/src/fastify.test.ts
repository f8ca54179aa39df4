import {
  arrayOf,
  defaultTo,
  isInteger,
  isNumber,
  lazy,
  required,
  toJsonSchema,
  tryValidate,
  validateValue,
} from "@inv/all";
import Fastify from "fastify";
import { afterAll, expect, test } from "vitest";
import { BAD, CHECKED, FULL, GOOD, order, SPARSE } from "./order.js";

const target = "draft-07";
// Ajv would remove the keys of a later branch while it tries an earlier one, and turn null into 0 or "".
const app = Fastify({ ajv: { customOptions: { removeAdditional: false, coerceTypes: false } } });

app.post(
  "/orders",
  {
    schema: {
      body: toJsonSchema(order, { target, exact: false }),
      response: { 200: toJsonSchema(order, { target, side: "output" }) },
    },
  },
  (request, reply) => {
    const result = tryValidate(request.body, order);
    return result.ok ? result.value : reply.code(422).send(result.errors);
  },
);

const settings = [
  required,
  { server: [defaultTo({}), { port: [isInteger, defaultTo(80)] }], zoom: [isNumber, defaultTo("auto")] },
];
app.post("/settings", { schema: { body: toJsonSchema(settings, { target }) } }, ({ body }) =>
  validateValue(body, settings),
);

const tree = [required, { children: arrayOf(lazy(() => tree)) }];
// Fastify finds "#" only in a schema that has an $id.
app.post("/trees", { schema: { body: { $id: "tree", ...toJsonSchema(tree, { target }) } } }, ({ body }) => body);

const post = (url: string, payload: object) => app.inject({ method: "POST", url, payload });

afterAll(() => app.close());

test("the body's schema lets good orders in, and the response's lets their output out whole", async () => {
  expect((await post("/orders", FULL)).json()).toEqual(CHECKED);
  for (const good of [...GOOD, SPARSE]) {
    expect((await post("/orders", good)).json()).toEqual(validateValue(good, order));
  }
});

test.each(Object.entries(BAD))("Fastify itself refuses %s", async (_, bad) => {
  expect((await post("/orders", bad)).json()).toMatchObject({ statusCode: 400, code: "FST_ERR_VALIDATION" });
});

test("the rules refuse what the schema cannot", async () => {
  expect((await post("/orders", { ...FULL, customer: "root" })).statusCode).toBe(422);
});

test("the defaults that Fastify fills in pass its own check", async () => {
  expect((await post("/settings", {})).json()).toEqual({ server: { port: 80 }, zoom: "auto" });
});

test("a root that recurs is checked at every level", async () => {
  expect((await post("/trees", { children: [{ children: [] }] })).statusCode).toBe(200);
  expect((await post("/trees", { children: [{ children: 1 }] })).statusCode).toBe(400);
});

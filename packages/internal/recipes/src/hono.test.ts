import { serve, type ServerType } from "@hono/node-server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { app } from "./hono.js";

let server: ServerType;
let port: number;

beforeAll(async () => {
  port = await new Promise((resolve) => {
    const options = { fetch: app.fetch, hostname: "127.0.0.1", port: 0, overrideGlobalObjects: false };
    server = serve(options, (address) => resolve(address.port));
  });
});
afterAll(() => new Promise((resolve) => server.close(resolve)));

async function post(body: unknown) {
  const response = await fetch(`http://127.0.0.1:${port}/orders`, {
    method: "POST",
    headers: { "content-type": "application/json", connection: "close" },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

test("the handler gets the output, defaults included", async () => {
  expect(await post({ email: "ada@example.com", lines: [{ sku: "tea" }, { sku: "jam", count: 2 }] })).toEqual({
    status: 201,
    body: { email: "ada@example.com", items: 3 },
  });
});

test("a bad body gets 400 and every path, but none of its values", async () => {
  const response = await post({ email: "secret", lines: [{ sku: "sold-out" }, { sku: "jam", count: 0 }] });
  expect(response).toMatchObject({
    status: 400,
    body: {
      issues: [
        { path: ["email"], code: "isEmail" },
        { path: ["lines", 0, "sku"], message: "Must be in stock" },
        { path: ["lines", 1, "count"], code: "min", params: { limit: 1 } },
      ],
    },
  });
  expect(JSON.stringify(response)).not.toContain("secret");
});

test.each([
  [null, "required"],
  [[], "isObject"],
])("a body of %j gets 400", async (body, code) => {
  expect(await post(body)).toMatchObject({ status: 400, body: { issues: [{ path: [], code }] } });
});

import { defaultTo, either, isInteger, isString, required, toStandardJsonSchema } from "@inv/all";
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { expectOrderSchema, judgeBy } from "./judge.js";
import { CHECKED, FULL, GOOD, order, SPARSE } from "./order.js";

const server = new McpServer({ name: "shop", version: "1.0.0" });
const client = new Client({ name: "test", version: "1.0.0" });
const reply = (structuredContent) => ({ content: [], structuredContent });

const schema = toStandardJsonSchema(order);
server.registerTool("order", { inputSchema: schema, outputSchema: schema }, reply);
server.registerTool(
  "find",
  {
    inputSchema: toStandardJsonSchema(either([{ id: [required, isInteger] }, { name: [required, isString] }])),
    outputSchema: toStandardJsonSchema({ found: [isInteger, defaultTo(0)] }),
  },
  () => reply({ found: 2 }),
);

const listed = async (name: string) => (await client.listTools()).tools.find((tool) => tool.name === name);

beforeAll(async () => {
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
});
afterAll(() => client.close());

test("the tool list has schemas that fit the input and the output", async () => {
  const { inputSchema, outputSchema } = await listed("order");
  expectOrderSchema(inputSchema, [...GOOD, SPARSE]);
  expectOrderSchema(outputSchema, [CHECKED]);
  expect(judgeBy(outputSchema)(SPARSE)).toBe(false);
});

test("a tool with a default in its output schema returns its result unwrapped", async () => {
  expect((await client.callTool({ name: "order", arguments: FULL })).structuredContent).toEqual(CHECKED);
  expect((await client.callTool({ name: "find", arguments: { id: 1 } })).structuredContent).toEqual({ found: 2 });
  expect((await listed("find")).outputSchema).toMatchObject({ type: "object", required: ["found"] });
});

test("a bad call is refused by the rules", async () => {
  const { isError, content } = await client.callTool({ name: "order", arguments: { ...FULL, customer: "root" } });
  expect(isError).toBe(true);
  expect(content[0].text).toContain("Value is not valid");
});

test("a union at the root is an object", async () => {
  const { inputSchema } = await listed("find");
  expect(inputSchema.type).toBe("object");
  expect([{ id: 1 }, { name: "a" }, { id: 1, name: "a" }].map(judgeBy(inputSchema))).toEqual([true, true, false]);
});

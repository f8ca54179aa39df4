import { atLeastOneKey, isNumber, isString, metadata, required, toStandardJsonSchema, variant } from "@inv/all";
import { asSchema, generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { expect, test } from "vitest";
import { expectOrderSchema, judgeBy } from "./judge.js";
import { CHECKED, FULL, GOOD, order, SPARSE } from "./order.js";

/** Has a mock model call the tool with some input. */
async function callWith(input: unknown) {
  const model = new MockLanguageModelV3({
    doGenerate: {
      content: [{ type: "tool-call", toolCallId: "1", toolName: "order", input: JSON.stringify(input) }],
      finishReason: { unified: "tool-calls", raw: undefined },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  });
  const tools = { order: tool({ inputSchema: toStandardJsonSchema(order), execute: (checked) => checked }) };
  const { toolResults, content } = await generateText({ model, tools, prompt: "Order" });
  return { schema: model.doGenerateCalls[0].tools[0].inputSchema, toolResults, content };
}

const closedByTheSdk = async (rules) => judgeBy(await asSchema(toStandardJsonSchema(rules)).jsonSchema);

test("the model is shown a schema that fits, and the tool gets the output of the rules", async () => {
  const { schema, toolResults } = await callWith(FULL);
  expectOrderSchema(schema, [...GOOD, SPARSE]);
  expect(schema.properties.customer).toEqual({ description: "Who orders", type: "string", minLength: 2 });
  expect(toolResults[0].output).toEqual(CHECKED);
});

test("a tester that the schema leaves out still refuses the call", async () => {
  const { toolResults, content } = await callWith({ ...FULL, customer: "root" });
  expect(toolResults).toEqual([]);
  expect(String(content.find(({ type }) => type === "tool-error").error)).toContain("Value is not valid");
});

test("a union at the root fits its values once the SDK has closed it", async () => {
  const passes = await closedByTheSdk(variant("kind", { circle: { radius: isNumber }, dot: {} }));
  expect([{ kind: "circle", radius: 1 }, { kind: "dot" }, { kind: "dot", radius: 1 }].map(passes)).toEqual([
    true,
    true,
    false,
  ]);
});

test("so does a variant of named shapes", async () => {
  const circle = [metadata({ id: "Circle" }), { radius: [required, isNumber] }];
  const passes = await closedByTheSdk({ plain: circle, shape: variant("kind", { circle, dot: {} }) });
  expect(passes({ plain: { radius: 1 }, shape: { kind: "circle", radius: 1 } })).toBe(true);
  expect(passes({ shape: { kind: "circle" } })).toBe(false);
});

test("and an object with a rule about its keys", async () => {
  const passes = await closedByTheSdk([
    { name: isString, email: isString, phone: isString },
    atLeastOneKey(["email", "phone"]),
  ]);
  expect([{ name: "Ada", phone: "1" }, { name: "Ada" }].map(passes)).toEqual([true, false]);
});

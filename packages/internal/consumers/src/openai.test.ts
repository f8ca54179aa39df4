import { toStandardJsonSchema } from "@inv/all";
import OpenAI from "openai";
import { standardFunction, standardResponseFormat } from "openai/helpers/standard-schema";
import { describe, expect, test } from "vitest";
import { expectOrderSchema, judgeBy } from "./judge.js";
import { CHECKED, FULL, order, SPARSE } from "./order.js";

/** A client whose requests go no further than this function. */
function clientAnswering(answer: unknown, requests: unknown[] = []) {
  const fetch = async (_url, { body }) => {
    requests.push(JSON.parse(body));
    const message = { role: "assistant", content: JSON.stringify(answer) };
    return Response.json({ choices: [{ index: 0, finish_reason: "stop", message }] });
  };
  return new OpenAI({ apiKey: "mock", baseURL: "http://model.invalid", fetch, maxRetries: 0 });
}

describe.each([{}, { strict: true }])("with the options %j", (options) => {
  const schema = toStandardJsonSchema(order, options);
  const request = () => ({ model: "mock", messages: [], response_format: standardResponseFormat(schema, "order") });

  test("the request holds a strict schema, and an answer with null for absent passes the rules", async () => {
    const requests = [];
    const { choices } = await clientAnswering(FULL, requests).chat.completions.parse(request());
    const sent = requests[0].response_format.json_schema.schema;
    expectOrderSchema(sent);
    expect(judgeBy(sent)(SPARSE)).toBe(false);
    expect(choices[0].message.parsed).toEqual(CHECKED);
  });

  test("a bad answer is refused by its path", async () => {
    const client = clientAnswering({ ...FULL, customer: "root" });
    await expect(client.chat.completions.parse(request())).rejects.toThrow("customer: Value is not valid");
  });

  test("a function gets the same schema", () => {
    expectOrderSchema(standardFunction({ name: "order", parameters: schema }).function.parameters);
  });
});

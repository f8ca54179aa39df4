import { tryValidate } from "@inv/core";
import { expectTypeOf, test } from "vitest";
import { setMessages, type BuiltInCode, type MessageCatalog } from "./index.js";

test("an entry knows the params of its code", () => {
  setMessages({
    minLength: ({ params }) => (expectTypeOf(params.limit).toEqualTypeOf<number>(), ""),
    matchesFormat: ({ params }) => params.pattern.source,
    thirdParty: ({ params }) => (expectTypeOf(params.anything).toBeUnknown(), ""),
  });
  expectTypeOf<"required" | "tooDeep">().toExtend<BuiltInCode>();
  expectTypeOf<"thirdParty">().not.toExtend<BuiltInCode>();
});

test("a catalog is also options.messages", () => {
  const messages: MessageCatalog = { minLength: ({ params }) => params.limit.toFixed(), isEven: "Pair" };
  tryValidate(1, [], { messages });
});

test("an entry is a template or gives text", () => {
  // @ts-expect-error A number is no template.
  setMessages({ required: 5 });
  // @ts-expect-error A function must give a string.
  setMessages({ thirdParty: () => 5 });
  // @ts-expect-error The limit of a length is a number.
  setMessages({ minLength: ({ params }) => params.limit.trim() });
});

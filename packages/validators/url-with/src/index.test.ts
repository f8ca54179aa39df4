import { RuleError, testValue, tryValidate } from "@inv/core";
import { checkConformance } from "@inv/testing";
import { expect, test } from "vitest";
import { urlWith } from "./index.js";

test("urlWith accepts its protocols only, however they are given", () =>
  checkConformance(urlWith({ protocols: ["WSS:", "git+ssh"] }), {
    accepts: ["wss://example.com", "GIT+SSH://git@example.com/a.git"],
    rejects: ["ws://example.com", "https://example.com", "gitssh://example.com", "wss://", "git+ssh://a b", 7],
    code: "urlWith",
    message: "Must be a URL with the protocol 'wss' or 'git+ssh'",
  }));

test("where a URL may have no host, it needs a path", () => {
  const rule = urlWith({ protocols: ["mailto", "file", "postgres"] });
  const texts = ["mailto:ada@example.com", "file:///a", "postgres:///db", "mailto:", "postgres://"];
  expect(texts.map((text) => testValue(text, rule))).toEqual([true, true, true, false, false]);
});

test("the error has the protocols and the caller's message, whatever becomes of the list", () => {
  const protocols = ["ws"];
  const rule = urlWith({ protocols }, "Must be a socket");
  protocols.push("http");
  expect(tryValidate("http://example.com", rule).errors).toMatchObject([
    { message: "Must be a socket", params: { protocols: ["ws"] } },
  ]);
});

test.each(
  [
    undefined,
    ["ws"],
    {},
    { protocols: "ws" },
    { protocols: [] },
    { protocols: [, "ws"] },
    { protocols: ["ws://"] },
    { protocols: [/ws/] },
    { protocols: ["ws"], host: "a" },
  ].map((options) => [options]),
)("the options %j are a mistake", (options) => {
  expect(() => urlWith(options as never)).toThrow(RuleError);
});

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
    { protocols: "any", strict: "yes" },
    { strict: true },
  ].map((options) => [options]),
)("the options %j are a mistake", (options) => {
  expect(() => urlWith(options as never)).toThrow(RuleError);
});

test("a URL of another scheme needs no host, or may have one that is no DNS name", () =>
  checkConformance(urlWith({ protocols: ["magnet", "myapp", "postgres"] }), {
    accepts: [
      "magnet:?xt=urn:x",
      "myapp://?code=1",
      "myapp:#top",
      `postgres://${"%2Fvar%2Frun".repeat(30)}/db`,
      "myapp://a..b",
    ],
  }));

test("any protocol", async () => {
  const rule = urlWith({ protocols: "any" });
  await checkConformance(rule, {
    accepts: ["https://example.com", "urn:isbn:1", "file:///a", "X+y.z-1://a"],
    rejects: ["", "example.com", "/a", "1a:b", "a:", "a:b c", 7],
    code: "urlWith",
    message: "Must be a URL",
  });
  expect(tryValidate("a", rule).errors[0].params).toStrictEqual({ protocols: [] });
  expect(["http://", "http://a..b", "a://"].filter((text) => testValue(text, rule))).toEqual([]);
});

const MENDED = String.raw`https:/shop.example https:shop.example https:///shop.example https:\\shop.example file:/etc
  https://shop.example\@evil.example https://a@b@shop.example https://a.example/100% https://a.example/%zz a:<b>
  https://a.example/?q="x" https://a.example/{a} https://a.example/#a#b http://0x7f.1 http://127.1 http://2130706433
  http://127.0.0.01 http://127.0.0.1. http://%61.example http://ü%61.example http://a。example http://ü。example
  http://ａ.example http://üａ.example https://a.example:`.split(/\s+/);

test.each([...MENDED, "http://a\u00adb.example", "http://ü\u00adb.example", "http://a.example/\ud800"])(
  "only strict refuses %s",
  (text) => {
    expect([false, true].map((strict) => testValue(text, urlWith({ protocols: "any", strict })))).toEqual([
      true,
      false,
    ]);
  },
);

test("strict takes what needs no mending", () =>
  checkConformance(urlWith({ protocols: ["https", "file", "postgres", "mailto"], strict: true }), {
    accepts: [
      "HTTPS://Shop.Example:443",
      "https://u:p%40@a.example./a/../b@c?d[]=%20&e=@#f?/",
      "https://Bücher.example/ü😀",
      "https://xn--bcher-kva.example",
      "https://192.0.2.1:8",
      "https://[2001:DB8:0::1]:8/",
      "file:///etc/hosts",
      "file://localhost/a",
      "postgres://u:p@%2Ftmp/db",
      "postgres:///db",
      "mailto:a@b.c,d@e.f",
    ],
    rejects: ["http://a.example"],
  }));

test("strict shows in the message and the params", () => {
  expect(tryValidate("https:/a", urlWith({ protocols: ["https"], strict: true })).errors).toMatchObject([
    { message: "Must be a well-formed URL with the protocol 'https'", params: { protocols: ["https"], strict: true } },
  ]);
});

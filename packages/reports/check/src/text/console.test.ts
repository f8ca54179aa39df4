import { invariant } from "@inv/invariant";
import { inspect, stripVTControlCharacters } from "node:util";
import { expect, test, vi } from "vitest";
import { check } from "../index.js";
import { wrapText } from "./wrap-text.js";

const report = check(
  invariant("The order can ship", [
    invariant("The whole price has been paid in", () => "Take the payment first, then ship"),
  ]),
  {},
);

function shown(host: object | undefined, colors: boolean): string {
  vi.stubGlobal("process", host);
  try {
    return inspect(report, { colors });
  } finally {
    vi.unstubAllGlobals();
  }
}

test("the console wraps to the terminal's width, with hanging indents", () => {
  expect(shown({ stdout: { isTTY: true, columns: 28 } }, false)).toBe(`⨯ Invariant not satisfied:
  The order can ship
All invariants listed below
should be satisfied:

⨯ The whole price has been
  paid in

    Take the payment first,
    then ship`);
});

test("there is colour only on a terminal that takes it, and without NO_COLOR", () => {
  const stdout = { isTTY: true, columns: 80 };
  const coloured = shown({ stdout, env: { NO_COLOR: "" } }, true);
  expect(coloured).toContain("\u001b[31m⨯");
  expect(stripVTControlCharacters(coloured)).toBe(String(report));
  expect(shown({ stdout, env: { NO_COLOR: "1" } }, true)).toBe(String(report));
  expect(shown({ stdout }, false)).toBe(String(report));
  expect(shown({ stdout: {} }, true)).toBe(String(report));
  expect(shown(undefined, true)).toBe(String(report));
});

test("FORCE_COLOR colours a pipe, and wins over NO_COLOR, as it does for the console", () => {
  for (const env of [{ FORCE_COLOR: "1" }, { FORCE_COLOR: "" }, { FORCE_COLOR: "1", NO_COLOR: "1" }]) {
    expect(shown({ stdout: {}, env }, true)).toContain("\u001b[31m⨯");
  }
  expect(shown({ stdout: {}, env: { FORCE_COLOR: "0" } }, false)).toBe(String(report));
});

test.each([
  ["one two three", 7, ["one two", "three"]],
  ["a bcdefghij k", 4, ["a", "bcde", "fghi", "j k"]],
  ["住所を入力。次", 6, ["住所を", "入力。", "次"]],
  ["住所を。次", 6, ["住所", "を。次"]],
  ["👨‍👩‍👧🇯🇵👍🏽", 4, ["👨‍👩‍👧🇯🇵", "👍🏽"]],
  ["e\u0301e\u0301e\u0301", 2, ["e\u0301e\u0301", "e\u0301"]],
  ["住所", 1, ["住", "所"]],
])("%s wraps at %i columns", (text, width, expected) => {
  expect(wrapText(text, width)).toEqual(expected);
});

import * as inv from "@inv/all";

/** V8's regex stack holds 2 ** 24 entries, so one entry for each character overflows it. */
const LENGTH = 20_000_000;

type Case = [name: string, rules: inv.Rules, make: (long: (unit: string) => string) => unknown, passes: boolean];

const anyUrl = inv.urlWith({ protocols: "any", strict: true });

export const CASES: Case[] = [
  ["isBase64", inv.isBase64, (long) => `${long("A")}AA==`, true],
  ["isBase64, near miss", inv.isBase64, (long) => `${long("A")}AA=ж`, false],
  ["isEmail, local part", inv.isEmail, (long) => `${long("a")}@b.example`, true],
  ["isEmail, near miss", inv.isEmail, (long) => `${long("a")}(@b.example`, false],
  ["isEmail, label", inv.isEmail, (long) => `a@${long("b")}`, false],
  ["emailWith", inv.emailWith({ unicode: true }), (long) => `${long("ж")}@b.example`, false],
  ["isHostname", inv.isHostname, (long) => long("a."), false],
  ["isIsoTime", inv.isIsoTime, (long) => `09:30:15.${long("1")}`, true],
  ["isIsoTime, near miss", inv.isIsoTime, (long) => `09:30:15.${long("1")}Z`, false],
  ["isIsoDateTime", inv.isIsoDateTime, (long) => `2025-01-31T09:30:15.${long("1")}Z`, true],
  ["isIsoDateTime, near miss", inv.isIsoDateTime, (long) => `2025-01-31T09:30:15.${long("1")}`, false],
  ["isUrl, host", inv.isUrl, (long) => `https://${long("ж")}`, false],
  ["isUrl, slashes", inv.isUrl, (long) => `https:${long("/")}`, false],
  ["urlWith, scheme", anyUrl, (long) => `${long("a")}://b.example`, true],
  ["urlWith, user", anyUrl, (long) => `https://${long("a")}@@b.example`, false],
  ["toDate", inv.toDate, (long) => `2025-01-31 09:30:15,${long("1")}`, true],
  ["toDate, near miss", inv.toDate, (long) => `2025-01-31 09:30:15,${long("1")}x`, false],
  ["toNumber, digits", inv.toNumber, (long) => long("1"), false],
  ["toNumber, commas", inv.toNumber, (long) => long("1,"), false],
  ["toNumber, fraction", inv.toNumber, (long) => `.${long("1")}`, true],
  ["toNumber, exponent", inv.toNumber, (long) => `1e${long("0")}`, true],
  ["toNumberIn", inv.toNumberIn("de"), (long) => long("1"), false],
  ["toBigInt, spaces", inv.toBigInt, (long) => `${long("\u2003")}1`, true],
  ["toBigInt, digits", inv.toBigInt, (long) => long("1"), false],
  ["parseJson, digits", inv.parseJson, (long) => `[0.${long("1")}`, false],
  ["parseJson, string", inv.parseJson, (long) => `"${long("ж")}`, false],
  ["parseJson, spaces", inv.parseJson, (long) => long(" "), false],
  ["fromForm, index", inv.fromForm({ a: inv.arrayOf(inv.isString) }), (long) => ({ [`a[${long("1")}]`]: "b" }), true],
  [
    "iterableOf, tag",
    inv.iterableOf([]),
    (long) => ({ [Symbol.toStringTag]: long("a"), *[Symbol.iterator]() {} }),
    true,
  ],
];

/** Whether each case passed, or else the name of what it threw. */
export const verdicts = (): [string, boolean | string][] =>
  CASES.map(([name, rules, make]) => {
    const value = make((unit) => unit.repeat(LENGTH / unit.length));
    try {
      return [name, inv.tryValidate(value, rules).ok];
    } catch (thrown) {
      return [name, (thrown as Error).name];
    }
  });

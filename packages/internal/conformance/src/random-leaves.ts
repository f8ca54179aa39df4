import * as inv from "@inv/all";
import { fixed, leaf, logged, type Recipe } from "./areas/area.js";
import { AREAS } from "./areas/index.js";

const NASTY = "'\"`${x}\u2028*/";
const SHARED = new inv.ValidationError("Must be otherwise", { code: "shared" });

function raise(): never {
  throw SHARED;
}

/** Rules that leave a value as it is. */
export const CHECKS: Recipe[] = [
  ...AREAS.flatMap(({ checks }) => checks),
  ...[fixed(inv.required, 1), fixed(inv.forbidden, undefined), fixed(inv.notNull, 1), fixed(inv.defined, null)],
  ...[fixed(inv.isString, "x", "7"), fixed(inv.isNumber, 7, -0), fixed(inv.isBoolean, true), fixed(inv.isInteger, 7)],
  ...[
    fixed(inv.isBigInt, 7n),
    fixed(inv.isDate, new Date(0)),
    fixed(inv.isFunction, Object),
    fixed(inv.isPlainObject, {}),
  ],
  ...[fixed(inv.isBuffer, new Uint8Array(1)), fixed(inv.isInstanceOf(Map), new Map()), fixed(inv.notEmpty, "x", [1])],
  ...[
    fixed(inv.min(0), 7),
    fixed(inv.max(7), 7),
    fixed(inv.moreThan(0n), 7),
    fixed(inv.lessThan(new Date(5)), new Date(0)),
  ],
  ...[fixed(inv.multipleOf(0.01), 19.99), fixed(inv.minLength(1), "x"), fixed(inv.maxLength(2, NASTY), "😀😀")],
  ...[fixed(inv.oneOf([NASTY, 7, 7n]), NASTY, 7), fixed(inv.equals("x"), "x"), fixed(inv.uniqueItems(), [1, "1"])],
  ...[
    fixed(inv.matchesFormat(/^[a-z]\d*$/), "x", "x77"),
    fixed(inv.matchesFormat(/7/g), "7"),
    leaf("hasMethod", () => inv.hasMethod("at"), "x"),
  ],
  ...[fixed(inv.isEmail, "a@b.example"), fixed(inv.isUrl, "https://a.example"), fixed(inv.isIp, "::1")],
  ...[fixed(inv.isUuid, "00000000-0000-0000-0000-000000000000"), fixed(inv.isIsoDate, "2024-02-29")],
  ...[fixed(inv.isIsoDateTime, "2024-02-29T00:00:00Z"), fixed(inv.brand<"Id">(), 7), leaf("null", () => null, 7)],
  leaf("tester", (log) => inv.tester(logged(log, "tester", (value) => typeof value === "string")), "x"),
  leaf("message", (log) => inv.min(1, (value) => (log("message", value), "Must be more")), 7),
  leaf("throws", (log) => logged(log, "throws", (value) => (value === 7 ? undefined : raise())), 7),
  leaf("returns", (log) => logged(log, "returns", (value) => (value === 7 ? undefined : SHARED)), 7),
  leaf(
    "truthy",
    () => inv.defineValidator({ code: "truthy", message: "Must be truthy", test: (value) => !!value && 1 }),
    7,
  ),
  leaf(
    "raising",
    () => inv.defineValidator({ code: "raising", message: "", test: (value) => value === 7 || raise() }),
    7,
  ),
  leaf(
    "placed",
    () => inv.defineValidator({ code: "placed", message: "Must be shallow", test: (_, { path }) => path.length < 2 }),
    7,
  ),
];

export const CHANGES: Recipe[] = [
  ...AREAS.flatMap(({ changes }) => changes),
  ...[
    fixed(inv.trim, " x ", "x"),
    fixed(inv.emptyAsMissing, "", "x"),
    fixed(inv.toNumber, "7", 7),
    fixed(inv.toBoolean, "yes"),
  ],
  ...[fixed(inv.toDate, "2024-02-29"), fixed(inv.parseJson, '{"a":1}', "null"), fixed(inv.toNumberIn("de"), "1,5")],
  ...[fixed(inv.defaultTo(7), undefined), fixed(inv.defaultTo({ a: [] }), null)],
  leaf("factory", (log) => inv.defaultTo(() => (log("factory", undefined), "x")), undefined),
  leaf(
    "transform",
    (log) => inv.transform(logged(log, "transform", (value) => (value === 7 ? undefined : [value]))),
    7,
    "x",
  ),
  leaf("negates", (log) => logged(log, "negates", (value) => (typeof value === "number" ? -value : undefined)), 0, NaN),
  leaf("result", (log) => logged(log, "result", (value) => inv.validationResult({ newValue: !value })), 7),
];

/* global AbortController, setTimeout */
import * as inv from "@inv/all";

const { arrayOf, isNumber, isString, min, required, tryValidate, validateValue } = inv;

/** JSON with sorted keys, which also tells `undefined` and dates from what they would turn into. */
const show = (value) =>
  JSON.stringify(value, function (key, item) {
    if (this[key] instanceof Date) return `(date ${item})`;
    if (item?.constructor === Object) return Object.fromEntries(Object.entries(item).sort());
    return item === undefined ? "(undefined)" : item;
  });

function equal(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`Expected ${show(expected)}, but got ${show(actual)}`);
}

async function thrownBy(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error(`Expected ${action} to throw`);
}

const failures = ({ errors = [] }) => errors.map(({ path, code }) => `${path.join(".")} ${code}`);

const order = [
  required,
  {
    id: [required, inv.matchesFormat(/^[A-Z]\d+$/)],
    currency: [inv.defaultTo("EUR"), inv.oneOf(["EUR", "USD"])],
    lines: arrayOf([required, { count: [required, inv.toNumber, min(1)] }]),
    payment: inv.variant("kind", { card: { number: [required, isString] }, cash: {} }),
  },
];
const good = Object.freeze({ id: "A1", lines: [{ count: "2" }], payment: { kind: "cash" } });
const output = { id: "A1", currency: "EUR", lines: [{ count: 2 }], payment: { kind: "cash" } };
const bad = { id: "a", lines: [{ count: 0 }, null], payment: { kind: "card" }, extra: 1 };
const badFailures = [
  " unexpectedProperty",
  "id matchesFormat",
  "lines.0.count min",
  "lines.1 required",
  "payment.number required",
];

export const isCompiled = () => inv.compile(order).compiled;

export const checks = {
  async core() {
    equal(validateValue(good, order), output);
    equal(failures(tryValidate(bad, order)), badFailures);
    equal(failures(inv.createValidator(order).try(bad)), badFailures);
    equal([inv.testValue(good, order), inv.testValue(bad, order)], [true, false]);

    const error = await thrownBy(() =>
      inv.validateArguments(
        [undefined, { timout: 5, tags: ["a", 7] }],
        [
          ["host", required, isString],
          ["options", { timeout: [isNumber, min(0)], tags: arrayOf([required, isString]) }],
        ],
      ),
    );
    equal(String(error).split("\n"), [
      "AggregateValidationError: One or more validation errors occurred:",
      " - At host: Required value is missing",
      " - At options: Encountered an unexpected property 'timout' (did you mean 'timeout'?)",
      " - At options -> tags -> 1: Must be a string",
    ]);
    equal([error instanceof Error, inv.isAggregateValidationError(error)], [true, true]);
    equal(JSON.stringify(tryValidate("hunter2", isNumber)).includes("hunter2"), false);
    equal((await thrownBy(() => validateValue([], arrayOf))).name, "RuleError");

    for (const value of [[], new Date(0), new Map(), Promise.resolve()])
      equal(failures(tryValidate(value, {})), [" isObject"]);
    equal(failures(tryValidate(JSON.parse('{"__proto__":1}'), {})), [" unexpectedProperty"]);

    // Each engine has its own way to say that the stack is full.
    const tree = { next: inv.lazy(() => tree) };
    let deep = {};
    for (let level = 0; level < 100_000; level++) deep = { next: deep };
    for (const options of [undefined, { maxDepth: 1e6 }])
      equal(tryValidate(deep, tree, options).errors.at(-1).code, "tooDeep");
  },

  formats() {
    for (const [rule, accepted, ...rejected] of [
      [inv.isEmail, "ada@example.com", "ada..l@example.com", "ada"],
      [inv.isUrl, "https://bücher.example/a?b#c", "javascript:alert(1)", "https://exa mple.com", "example.com"],
      [inv.isUuid, "123e4567-e89b-12d3-a456-426614174000", "123e4567e89b12d3a456426614174000"],
      [inv.isIp, "2001:db8::1", "256.0.0.1", "1::2::3"],
      [inv.isIsoDate, "2024-02-29", "2025-02-29"],
      [inv.isIsoDateTime, "2025-01-02T03:04:05+01:00", "2025-01-02T25:04:05Z"],
      [inv.maxLength(1), "😀", "ab"],
      [inv.multipleOf(0.1), 0.3, 0.35],
      [inv.uniqueItems(), [{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 1 }]],
      [inv.isDate, new Date(0), new Date(NaN)],
      [inv.isBuffer, new Uint8Array(1), [0]],
    ]) {
      equal(validateValue(accepted, rule), accepted);
      equal(
        rejected.filter((value) => inv.testValue(value, rule)),
        [],
      );
    }
  },

  conversions() {
    for (const [rule, input, converted, refused] of [
      [inv.toNumber, " −３ ", -3, "0x10"],
      [inv.toNumberIn("de"), "1.234,5", 1234.5, "1,2,3"],
      [inv.toBoolean, " Yes", true, "maybe"],
      [inv.toDate, "2025-01-02 03:04:05", new Date(Date.UTC(2025, 0, 2, 3, 4, 5)), "2025-02-30"],
      [inv.parseJson, '\uFEFF{"a":[1]}', { a: [1] }, "{"],
      [[inv.trim, inv.emptyAsMissing, required], " a ", "a", "  "],
    ]) {
      equal(validateValue(input, rule), converted);
      equal(inv.testValue(refused, rule), false);
    }
    // Engines word their syntax errors differently, and some quote the text.
    equal(tryValidate("hunter2", inv.parseJson).errors[0].message.includes("hunter2"), false);
  },

  views() {
    const drainable = inv.invariant("can be drained", [
      inv.invariant("is an array", (queue) => Array.isArray(queue)),
      inv.invariant("is not empty", (queue) => queue.length > 0 || "has no items"),
      inv.invariant("holds strings", arrayOf(isString)),
    ]);
    equal(
      inv.check(drainable, []).children.map(({ status }) => status),
      ["satisfied", "violated", "unchecked"],
    );
    equal(String(inv.check(drainable, ["a"])), "✔ Invariant satisfied: can be drained");

    const form = { name: [required, isString], age: isNumber };
    equal(inv.fieldStates({ age: 3 }, form).fields, {
      name: { error: "Required value is missing", isRequired: true },
      age: { value: 3, isRequired: false },
    });
    equal(inv.display(inv.path("age", inv.fail({ message: "Too young" }))), {
      status: "FAIL",
      info: { paths: { age: [{ message: "Too young" }] } },
    });
    equal(inv.combine(required, isString)(7), { error: true, message: "Must be a string" });
    equal(tryValidate(0, min(5), { messages: { min: "Mindestens {limit}" } }).errors[0].message, "Mindestens 5");
  },

  interop() {
    const schema = inv.toStandardSchema({ name: [required, isString] });
    equal(
      schema["~standard"].validate({ name: 7 }).issues.map(({ path, message }) => [path, message]),
      [[["name"], "Must be a string"]],
    );
    equal(
      [{ name: "a" }, {}].map((value) => inv.testValue(value, inv.fromStandardSchema(schema))),
      [true, false],
    );
    const { type, minimum } = inv.toJsonSchema([required, min(5)]);
    equal([type, minimum], ["number", 5]);
  },

  async async() {
    equal(await inv.validateValueAsync(good, order), output);
    equal(failures(await inv.tryValidateAsync(bad, order)), badFailures);

    const asked = [];
    const isFree = inv.tester(async (name) => {
      asked.push(name);
      await new Promise((resolve) => setTimeout(resolve));
      return name !== "root";
    });
    equal(failures(await inv.tryValidateAsync(["ada", "root"], arrayOf(isFree))), ["1 tester"]);
    equal(asked, ["ada", "root"]);

    const controller = new AbortController();
    const aborted = thrownBy(() =>
      inv.validateValueAsync(1, () => new Promise(() => {}), { signal: controller.signal }),
    );
    controller.abort();
    equal((await aborted).name, "AbortError");
  },

  async compile() {
    const compiled = inv.compile(order);
    equal(compiled.validate(good), output);
    equal(failures(compiled.try(bad)), badFailures);
    equal(compiled.try(bad), tryValidate(bad, order));
    equal([compiled.test(good), compiled.test(bad)], [true, false]);
    equal((await thrownBy(() => compiled.validate(bad))).name, "AggregateValidationError");
  },
};

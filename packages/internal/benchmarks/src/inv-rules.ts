import {
  arrayOf,
  defaultTo,
  either,
  isBoolean,
  isInteger,
  isNumber,
  isString,
  lazy,
  matchesFormat,
  max,
} from "@inv/all";
import { maxLength, min, minLength, oneOf, required, toNumber, trim, variant, when } from "@inv/all";
import { tester, toStandardSchema, tryValidateAsync } from "@inv/all";
import type { Result, Rules } from "@inv/all";
import { MESSAGES, type MessageName } from "../../mcp/src/rules.js";
import { mcpCheck } from "./mcp-messages.js";
import { accountShape, isFree, lookUp, standardAnswer } from "./workloads.js";
import { flatShape, countErrors, EVENT_TYPES, ORDER_ID, SKU, STATUSES, type Checks } from "./workloads.js";

const text = [required, isString];
const number = [required, isNumber];
const flag = [required, isBoolean];

export const flat: Rules = [required, flatShape(text, number, flag)];

const order = (): Rules => [
  required,
  {
    id: [text, matchesFormat(ORDER_ID)],
    status: [required, oneOf(STATUSES)],
    customer: [required, { name: [text, minLength(1), maxLength(100)], vip: flag }],
    lines: [
      required,
      arrayOf([
        required,
        { sku: [text, matchesFormat(SKU)], quantity: [required, isInteger, min(1), max(100)], price: [number, min(0)] },
      ]),
    ],
  },
];

const union: Rules = [
  required,
  variant("type", Object.fromEntries(EVENT_TYPES.map((type) => [type, { at: number, [`${type}Target`]: text }]))),
];

const form: Rules = [
  required,
  {
    name: [text, trim, minLength(1)],
    city: [text, trim],
    age: [text, toNumber, isInteger, min(0)],
    role: [oneOf(["user", "admin"]), defaultTo("user")],
    newsletter: [isBoolean, defaultTo(false)],
  },
];

/** Each call writes the rules anew. */
export const profile = (): Rules => [
  required,
  {
    id: [required, either([isString, isInteger])],
    name: [required, isString, minLength(1)],
    age: [required, isInteger, min(0)],
    active: [required, isBoolean],
    city: isString,
    tags: [required, arrayOf([required, isString])],
  },
];

const account = (login: (name: string) => unknown): Rules =>
  accountShape<Rules>(
    () => flatShape(text, number, flag),
    (shape) => [required, shape],
    [text, tester(login)],
  );

/** The workloads that go through an async run, which is given what `make` makes of the rules. */
export function asyncChecksFor(make: (rules: Rules) => Rules): Checks {
  const schema = toStandardSchema(make(account(isFree)));
  const waiting = make(account(lookUp));
  return {
    standard: (input) => standardAnswer(schema, input),
    lookUp: async (input) => answer(await tryValidateAsync(input, waiting)),
  };
}

const tree: Rules = [required, { name: text, size: number, children: [required, arrayOf(lazy(() => tree))] }];

interface Checker {
  readonly try: (value: unknown) => Result<unknown>;
  readonly test: (value: unknown) => boolean;
}

export const answer = (result: Result<unknown>): unknown => (result.ok ? result.value : countErrors(result.errors));

/** Makes the validators, after fifty other rule sets have been through the engine, as in a real program. */
export function validatorsBy<Made extends Checker>(
  make: (rules: Rules) => Made,
): Record<"flat" | "order" | "union" | "form" | "tree" | "profile", Made> {
  for (let n = 0; n < 50; n++) {
    const leaf = [
      isString,
      isNumber,
      isBoolean,
      [toNumber, min(n)],
      either([isString, isNumber]),
      when(() => true, required),
    ][n % 6]!;
    const other = make({ [`key${n}`]: leaf, items: arrayOf({ [`item${n}`]: [leaf, defaultTo(n)] }) });
    for (const item of ["7", 7, true]) {
      for (let run = 0; run < 100; run++) other.try({ [`key${n}`]: item, items: [{ [`item${n}`]: item }] });
    }
  }
  return {
    flat: make(flat),
    order: make(order()),
    union: make(union),
    form: make(form),
    tree: make(tree),
    profile: make(profile()),
  };
}

/** The data workloads on one engine. */
export function checksFor(make: (rules: Rules) => Checker): Checks {
  const validators = validatorsBy(make);
  return {
    flat: (input) => answer(validators.flat.try(input)),
    order: (input) => answer(validators.order.try(input)),
    orderErrors: (input) => answer(validators.order.try(input)),
    union: (input) => answer(validators.union.try(input)),
    form: (input) => answer(validators.form.try(input)),
    profile: (input) => answer(validators.profile.try(input)),
    tree: (input) => answer(validators.tree.try(input)),
    test: (input) => validators.order.test(input),
    mcp: mcpCheck((name) => {
      const validator = make(MESSAGES[name as MessageName]);
      return (message) => answer(validator.try(message));
    }),
    prepare: (input) => answer(make(order()).try(input)),
  };
}

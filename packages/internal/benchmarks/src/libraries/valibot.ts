import * as v from "valibot";
import { accountShape, isFree, lookUp, standardAnswer } from "../workloads.js";
import { CALLBACK, flatShape, countErrors, EVENT_TYPES, ORDER_ID, SKU, STATUSES } from "../workloads.js";
import { giveArguments, type Call, type Checks } from "../workloads.js";

const [text, number, flag] = [v.string(), v.number(), v.boolean()];

const flat = v.strictObject(flatShape(text, number, flag));

const makeOrder = (): v.GenericSchema =>
  v.strictObject({
    id: v.pipe(text, v.regex(ORDER_ID)),
    status: v.picklist(STATUSES),
    customer: v.strictObject({ name: v.pipe(text, v.minLength(1), v.maxLength(100)), vip: flag }),
    lines: v.array(
      v.strictObject({
        sku: v.pipe(text, v.regex(SKU)),
        quantity: v.pipe(number, v.integer(), v.minValue(1), v.maxValue(100)),
        price: v.pipe(number, v.minValue(0)),
      }),
    ),
  });
const order = makeOrder();

const union = v.variant(
  "type",
  EVENT_TYPES.map((type) => v.strictObject({ type: v.literal(type), at: number, [`${type}Target`]: text })),
);

const form = v.strictObject({
  name: v.pipe(text, v.trim(), v.minLength(1)),
  city: v.pipe(text, v.trim()),
  age: v.pipe(text, v.toNumber(), v.integer(), v.minValue(0)),
  role: v.nullish(v.picklist(["user", "admin"]), "user"),
  newsletter: v.nullish(flag, false),
});

const tree: v.GenericSchema = v.strictObject({ name: text, size: number, children: v.array(v.lazy(() => tree)) });

const makeProfile = (): v.GenericSchema =>
  v.strictObject({
    id: v.union([v.string(), v.pipe(v.number(), v.integer())]),
    name: v.pipe(v.string(), v.minLength(1)),
    age: v.pipe(v.number(), v.integer(), v.minValue(0)),
    active: v.boolean(),
    city: v.nullish(v.string()),
    tags: v.array(v.string()),
  });
const profile = makeProfile();

const fields = (): v.ObjectEntries => flatShape(text, number, flag);
const account = accountShape<v.GenericSchema>(fields, v.strictObject, v.pipe(text, v.check(isFree)));
const waiting = v.strictObjectAsync({
  login: v.pipeAsync(text, v.checkAsync(lookUp)),
  ...fields(),
  previous: v.strictObject(fields()),
});

function answer(schema: v.GenericSchema, input: unknown): unknown {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : countErrors(result.issues);
}

const connect = (host: unknown, port: unknown, options: unknown): unknown => [
  v.parse(v.string(), host),
  v.parse(v.number(), port),
  v.parse(v.nullish(v.strictObject({ timeout: v.nullish(v.number()), secure: v.nullish(v.boolean()) })), options),
];

const connectBounded = (host: unknown, port: unknown, options: unknown): unknown => [
  v.parse(v.string(), host),
  v.parse(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535)), port),
  v.parse(
    v.nullish(
      v.strictObject({ timeout: v.nullish(v.pipe(v.number(), v.minValue(0))), secure: v.nullish(v.boolean(), false) }),
    ),
    options,
  ),
];

const read = (file: unknown, length: unknown, done: unknown): unknown => [
  v.parse(v.union([v.string(), v.pipe(v.number(), v.integer())]), file),
  v.parse(
    v.pipe(
      v.number(),
      v.check((n) => n % 2 === 0, "Must be even"),
    ),
    length,
  ),
  v.parse(v.function(), done),
];

const wrap = (...items: v.GenericSchema[]): ((...args: unknown[]) => unknown) =>
  v.parse(v.pipe(v.function(), v.args(v.strictTuple(items))), giveArguments);

const wrapped = wrap(text, number, v.nullish(v.strictObject({ timeout: v.nullish(number), secure: v.nullish(flag) })));

const boundedWrapped = wrap(
  text,
  v.pipe(number, v.integer(), v.minValue(1), v.maxValue(65535)),
  v.nullish(v.strictObject({ timeout: v.nullish(v.pipe(number, v.minValue(0))), secure: v.nullish(flag, false) })),
);

export const checks: Checks = {
  flat: (input) => answer(flat, input),
  order: (input) => answer(order, input),
  orderErrors: (input) => answer(order, input),
  union: (input) => answer(union, input),
  form: (input) => answer(form, input),
  tree: (input) => answer(tree, input),
  test: (input) => v.is(order, input),
  arguments: (args: unknown[]) => connect(args[0], args[1], args[2]),
  boundedArguments: (args: unknown[]) => connectBounded(args[0], args[1], args[2]),
  mixedArguments: (args: unknown[]) => read(args[0], args[1], CALLBACK),
  wrapped: (args: Call) => wrapped(args[0], args[1], args[2]),
  boundedWrapped: (args: Call) => boundedWrapped(args[0], args[1], args[2]),
  profile: (input) => answer(profile, input),
  inline: (input) => answer(makeProfile(), input),
  standard: (input) => standardAnswer(account, input),
  lookUp: async (input) => {
    const result = await v.safeParseAsync(waiting, input);
    return result.success ? result.output : countErrors(result.issues);
  },
  prepare: (input) => answer(makeOrder(), input),
};

import * as sdk from "@modelcontextprotocol/sdk/types.js";
import * as z from "zod";
import { mcpCheck } from "./mcp-messages.js";
import { accountShape, isFree, lookUp, standardAnswer } from "./workloads.js";
import { flatShape, countErrors, EVENT_TYPES, ORDER_ID, SKU, STATUSES } from "./workloads.js";
import { giveArguments, type Call, type Checks } from "./workloads.js";

function answer(schema: z.ZodType, input: unknown): unknown {
  const result = schema.safeParse(input);
  return result.success ? result.data : countErrors(result.error.issues);
}

export function checksFor(make: (schema: z.ZodType) => z.ZodType): Checks {
  const [text, number, flag] = [z.string(), z.number(), z.boolean()];
  const makeOrder = (): z.ZodType =>
    make(
      z.strictObject({
        id: text.regex(ORDER_ID),
        status: z.enum(STATUSES),
        customer: z.strictObject({ name: text.min(1).max(100), vip: flag }),
        lines: z.array(
          z.strictObject({ sku: text.regex(SKU), quantity: z.int().min(1).max(100), price: number.min(0) }),
        ),
      }),
    );
  const order = makeOrder();
  const flat = make(z.strictObject(flatShape(text, number, flag)));
  const events = EVENT_TYPES.map((type) =>
    z.strictObject({ type: z.literal(type), at: number, [`${type}Target`]: text }),
  );
  const union = make(z.discriminatedUnion("type", [events[0]!, ...events.slice(1)]));
  const form = make(
    z.strictObject({
      name: text.trim().min(1),
      city: text.trim(),
      age: text.transform(Number).pipe(z.int().min(0)),
      role: z.enum(["user", "admin"]).default("user"),
      newsletter: flag.default(false),
    }),
  );
  const node: z.ZodType = z.strictObject({ name: text, size: number, children: z.array(z.lazy(() => node)) });
  const tree = make(node);
  const account = (login: (name: string) => unknown): z.ZodType =>
    accountShape<z.ZodType>(() => flatShape(text, number, flag), z.strictObject, text.refine(login));
  const [standard, waiting] = [make(account(isFree)), account(lookUp)];
  const wrap = (port: z.ZodType, options: z.ZodType): ((...args: Call) => unknown) =>
    z
      .function({
        input: make(z.tuple([text, port, options.nullish()])) as z.ZodTuple<[z.ZodType, z.ZodType, z.ZodType], null>,
      })
      .implement(giveArguments);
  const wrapped = wrap(number, z.strictObject({ timeout: number.nullish(), secure: flag.nullish() }));
  const boundedWrapped = wrap(
    z.int().min(1).max(65535),
    z.strictObject({ timeout: number.min(0).nullish(), secure: flag.default(false) }),
  );
  return {
    flat: (input) => answer(flat, input),
    order: (input) => answer(order, input),
    orderErrors: (input) => answer(order, input),
    union: (input) => answer(union, input),
    form: (input) => answer(form, input),
    tree: (input) => answer(tree, input),
    test: (input) => z.validate(order, input),
    wrapped: (args: Call) => wrapped(args[0], args[1], args[2]),
    boundedWrapped: (args: Call) => boundedWrapped(args[0], args[1], args[2]),
    standard: (input) => standardAnswer(standard, input),
    lookUp: async (input) => {
      const result = await waiting.safeParseAsync(input);
      return result.success ? result.data : countErrors(result.error.issues);
    },
    mcp: mcpCheck((name) => {
      const schema = make(sdk[`${name}Schema` as keyof typeof sdk] as z.ZodType);
      return (message) => answer(schema, message);
    }),
    prepare: (input) => answer(makeOrder(), input),
  };
}

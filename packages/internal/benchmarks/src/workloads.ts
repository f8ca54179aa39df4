import { mcpAnswer, mcpMessage } from "./mcp-messages.js";

/** Every workload rotates through this many inputs, each parsed from JSON as a request body would be. */
export const INPUT_COUNT = 256;

export const ORDER_ID = /^ORD-\d{6}$/;
export const SKU = /^[A-Z]{3}-\d{4}$/;
export const STATUSES = ["new", "paid", "shipped"] as const;
export const EVENT_TYPES = ["click", "scroll", "focus", "blur", "submit", "resize", "drag", "drop", "copy", "paste"];

/** Checks one input. It gives the output, or else the number of errors, having read the message of each. */
export type Check = (input: never) => unknown;

export interface Workload {
  readonly title: string;
  readonly input: (index: number) => unknown;
  /** The right answer, where that is not the input itself. */
  readonly answer?: (index: number) => unknown;
  /** For a workload of many validators, each of which V8 must optimize by itself. */
  readonly warmUpMs?: number;
  /** Its checks give promises, which are awaited one by one. */
  readonly isAsync?: boolean;
}

/** The flat object's properties, from a library's rules for a string, a number and a boolean. */
export const flatShape = <Text, Numeric, Flag>(
  text: Text,
  number: Numeric,
  flag: Flag,
): Record<string, Text | Numeric | Flag> => ({
  id: number,
  name: text,
  email: text,
  active: flag,
  score: number,
  city: text,
  age: number,
  verified: flag,
  note: text,
  balance: number,
});

const flat = (n: number): Record<string, unknown> => ({
  id: n,
  name: `Name ${n}`,
  email: `user${n}@example.com`,
  active: n % 2 === 0,
  score: n / 7,
  city: `City ${n % 31}`,
  age: 18 + (n % 60),
  verified: n % 3 === 0,
  note: "x".repeat(n % 40),
  balance: n * 13.25 - 500,
});

const line = (n: number): { sku: string; quantity: number; price: number } => ({
  sku: `${String.fromCharCode(65 + (n % 26), 65 + ((n * 7) % 26), 65 + ((n * 3) % 26))}-${1000 + ((n * 37) % 9000)}`,
  quantity: 1 + (n % 100),
  price: (n % 500) + 0.99,
});

function order(n: number, isWrong = false): unknown {
  const lines = Array.from({ length: 20 }, (_, index) => line(n * 20 + index));
  if (isWrong) {
    lines[n % 10]!.sku = "abc-12";
    lines[10 + (n % 10)]!.quantity = 0;
  }
  const customer = { name: isWrong ? n : `Customer ${n}`, vip: n % 5 === 0 };
  return { id: `ORD-${100000 + n * 911}`, status: STATUSES[n % 3], customer, lines };
}

const tree = (n: number, levels: number): unknown => ({
  name: `node ${n}`,
  size: n,
  children: Array.from({ length: levels ? 3 : 0 }, (_, index) => tree(n * 3 + index, levels - 1)),
});

export type Call = [host: string, port: number, options: { timeout: number; secure?: boolean }];

const call = (n: number): Call => [`host${n}.example`, 1024 + n, n % 2 ? { timeout: n, secure: true } : { timeout: n }];

const boundedAnswer = (n: number): unknown => [`host${n}.example`, 1024 + n, { timeout: n, secure: n % 2 === 1 }];

const profile = (n: number): unknown => ({
  id: n % 2 ? `u${n}` : n,
  name: `Name ${n}`,
  age: 18 + (n % 60),
  active: n % 3 === 0,
  city: `City ${n % 31}`,
  tags: ["a", "b", "c"].slice(n % 3),
});

/** Stands for a caller's callback. As JSON it is `null`. */
export const CALLBACK = (): void => {};

/** The function that each library wraps. */
export const giveArguments = (host?: unknown, port?: unknown, options?: unknown): unknown => [host, port, options];

/** Twenty plain values, half of them one level down, and a login for a function to check. */
export const accountShape = <Shape>(fields: () => object, object: (shape: never) => Shape, login: unknown): Shape =>
  object({ login, ...fields(), previous: object(fields() as never) } as never);

const account = (n: number): unknown => ({ login: `user${n}`, ...flat(n), previous: flat(n + 1) });

export const isFree = (login: string): boolean => login !== "root";

export const lookUp = async (login: string): Promise<boolean> => isFree(login);

/** The answer from a Standard Schema that is known not to wait. */
export function standardAnswer(
  schema: { "~standard": { validate(value: unknown): unknown } },
  input: unknown,
): unknown {
  const result = schema["~standard"].validate(input) as { value?: unknown; issues?: { message: string }[] };
  return result.issues ? countErrors(result.issues) : result.value;
}

export const WORKLOADS = {
  flat: { title: "flat object", input: flat },
  order: { title: "order", input: (n) => order(n) },
  orderErrors: { title: "order, 3 errors", input: (n) => order(n, true), answer: () => 3 },
  union: {
    title: "tagged union",
    input: (n) => ({ type: EVENT_TYPES[n % 10], at: n * 1000, [`${EVENT_TYPES[n % 10]}Target`]: `#id${n}` }),
  },
  form: {
    title: "form",
    input: (n) => ({
      name: ` Name ${n} `,
      city: `City ${n}`,
      age: `${18 + (n % 60)}`,
      ...(n % 2 ? { role: "admin" } : {}),
    }),
    answer: (n) => ({
      name: `Name ${n}`,
      city: `City ${n}`,
      age: 18 + (n % 60),
      role: n % 2 ? "admin" : "user",
      newsletter: false,
    }),
  },
  profile: { title: "profile", input: profile },
  tree: { title: "tree", input: (n) => tree(n, 3) },
  test: { title: "yes or no", input: (n) => order(n, n % 2 === 1), answer: (n) => n % 2 === 0 },
  mcp: { title: "MCP messages", input: mcpMessage, answer: mcpAnswer, warmUpMs: 2000 },
  standard: { title: "Standard Schema, with a function", input: account },
  lookUp: { title: "one async look-up", input: account, isAsync: true },
  arguments: { title: "arguments", input: call },
  boundedArguments: { title: "arguments with bounds", input: call, answer: boundedAnswer },
  mixedArguments: {
    title: "arguments with a union and a callback",
    input: (n) => [n % 2 ? `file${n}.log` : n, 2 * n],
    answer: (n) => [n % 2 ? `file${n}.log` : n, 2 * n, null],
  },
  argumentsWithOptions: { title: "arguments, with options", input: call },
  argumentsByName: { title: "arguments, as an object", input: call },
  wrapped: { title: "wrapped function", input: call },
  boundedWrapped: { title: "wrapped function with bounds", input: call, answer: boundedAnswer },
  inline: { title: "rules in the call", input: profile },
  prepare: { title: "prepare the order and check one", input: (n) => order(n) },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof WORKLOADS;

/** What a library's file exports as `checks`. It leaves out what the library cannot do. */
export type Checks = Partial<Record<WorkloadName, Check>>;

/** How many errors there are. Reading each message keeps a library from putting off the work of wording it. */
export function countErrors(errors: Iterable<{ readonly message?: string | undefined }>): number {
  let count = 0;
  for (const { message } of errors) if (message!.length) count++;
  return count;
}

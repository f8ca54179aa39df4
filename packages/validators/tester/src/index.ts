import { checkedMessage, defineFactory, describeValue, ensure } from "@inv/protocol";
import { hasPlainPrototype, KIND, kindOf } from "@inv/protocol";
import type {
  Context,
  Loose,
  Message,
  Params,
  Takes,
  UserFunction,
  Validator,
  ValidatorDefinition,
} from "@inv/protocol";
import { testFor } from "./test-for.js";

export interface TesterOptions {
  /** With a `code` of its own, a catalog may replace it. Without one, it wins over every catalog. */
  readonly message?: Message | undefined;
  /** The error's code, in place of `tester`. */
  readonly code?: string | undefined;
  /** The error's params, for a catalog's template. */
  readonly params?: Params | undefined;
}

/** Not an interface, which a user's declarations would have to import. */
type Tester = {
  readonly usage: string;
  <T = unknown, In = Loose>(
    predicate: ((value: In, context: Context) => value is T & NoInfer<In>) | ((value: In, context: Context) => unknown),
    messageOrOptions?: Message | TesterOptions,
  ): Validator<{ is: T }> & Takes<In>;
  /** For a choice of predicates that take different types. */
  <T = unknown>(
    predicate: ((value: Loose, context: Context) => value is T) | UserFunction,
    message?: Message,
  ): Validator<{ is: T }>;
};

const WITH_OPTIONS = "tester(predicate, { message?, code?, params? })";

function checkedOptions(options: Record<string, unknown>): TesterOptions {
  for (const key of Object.keys(options)) {
    if (key === "message" || key === "code" || key === "params") continue;
    ensure(false, `tester has no option ${describeValue(key)}; write ${WITH_OPTIONS}`);
  }
  const { code, params } = options;
  ensure(code === undefined || (typeof code === "string" && code), `${WITH_OPTIONS} needs a name as the code`);
  ensure(params === undefined || hasPlainPrototype(params), `${WITH_OPTIONS} needs a plain object as params`);
  return options;
}

/**
 * Makes a rule from a predicate. A type guard narrows the inferred type. With a `code`, catalogs can translate it.
 * @example pipe(isNumber, tester((n) => n % 2 === 0, { code: "even", message: "Must be even" }))
 */
export const tester = /* @__PURE__ */ defineFactory(
  "tester(predicate, message?)",
  2,
  (predicate: UserFunction, second?: Message | TesterOptions) => {
    ensure(typeof predicate === "function" && !kindOf(predicate), "tester(predicate, message?) needs a function");
    const options = hasPlainPrototype(second) && !kindOf(second) ? checkedOptions(second) : undefined;
    const message = checkedMessage(options ? options.message : (second as Message | undefined));
    const code = options?.code;
    // A literal is made three times as fast as by `defineValidator`, and a library makes its testers anew in each call.
    const marker: ValidatorDefinition & { version: 1 } = {
      version: 1,
      code: code ?? "tester",
      message: (code ? message : undefined) ?? "Value is not valid",
      customMessage: code ? undefined : message,
      params: options?.params && { ...options.params },
      // A message that is a demand reads well in a report, where one like "Name is taken" cannot stand beside a tick.
      title: typeof message === "string" && message.startsWith("Must ") ? undefined : "Value is valid",
      test: testFor(predicate),
      impure: true,
      [KIND]: "validator",
    };
    return marker;
  },
) as Tester;

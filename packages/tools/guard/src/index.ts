import type { Outcome } from "@inv/outcome";
import { ensure, kindOf, printable, type Loose } from "@inv/protocol";
import { guardMethod, type Method } from "./guard-method.js";

type AnyMethod = (...args: Loose[]) => unknown;

/** No constraint if the guard takes what the method is given; otherwise one that fails, and says why. */
type Suiting<Args extends unknown[], M extends AnyMethod> = ((...args: Args) => void) extends (
  ...args: Parameters<M>
) => void
  ? unknown
  : { "The guard's parameters must accept the method's arguments": never };

/** A method decorator for both of TypeScript's decorator modes. */
export interface GuardDecorator<This, Args extends unknown[]> {
  <M extends AnyMethod, Self extends This>(
    method: M & Suiting<Args, M>,
    context: ClassMethodDecoratorContext<Self, M>,
  ): M;
  <M extends AnyMethod>(
    target: This,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<M> & Suiting<Args, M>,
  ): TypedPropertyDescriptor<M>;
}

const USAGE = "Write @Guard(fn), with a function that returns an outcome";
const METHODS_ONLY = "@Guard(fn) goes on a method, not on a class, a field or an accessor";

/**
 * Calls `fn` with a method's arguments and `this`, and throws an `InvariantError` before the body runs if it fails.
 * @example @Guard((amount: number) => (amount > 0 ? success() : fail({ message: "Must be positive" })))
 */
export function Guard<This = Loose, Args extends unknown[] = Loose[]>(
  fn: (this: This, ...args: Args) => Outcome,
): GuardDecorator<NoInfer<This>, Args>;
export function Guard(fn: Method, ...surplus: unknown[]): unknown {
  // A bare `@Guard` is given a context or a key as well.
  ensure(typeof fn === "function" && !kindOf(fn) && !surplus.length, USAGE);
  return (subject: unknown, where: DecoratorContext | string | symbol, descriptor?: PropertyDescriptor) => {
    if (typeof where === "object") {
      ensure(where.kind === "method", METHODS_ONLY);
      return guardMethod(subject as Method, fn, printable(where.name));
    }
    ensure(typeof descriptor?.value === "function", METHODS_ONLY);
    return { ...descriptor, value: guardMethod(descriptor.value as Method, fn, printable(where)) };
  };
}

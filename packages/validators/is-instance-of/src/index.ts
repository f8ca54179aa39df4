import {
  checkedMessage,
  defineFactory,
  defineValidator,
  ensure,
  printable,
  type Message,
  type Validator,
} from "@inv/protocol";

/** `NewableFunction` also covers a class whose constructor is private, which has no construct signature to match. */
type Class = (abstract new (...args: never) => unknown) | (NewableFunction & { readonly prototype: unknown });

type Instance<C extends Class> = C extends abstract new (...args: never) => infer T
  ? T
  : C extends { prototype: infer T }
    ? T
    : unknown;

const hasOwnCheck = (type: Class): boolean => type[Symbol.hasInstance] !== Function.prototype[Symbol.hasInstance];

/** `instanceof` throws on an arrow function or a method, but not on a bound class, which has no prototype either. */
function isClass(type: Class): boolean {
  if (typeof type !== "function") return false;
  try {
    if (!hasOwnCheck(type)) void ({} instanceof type);
    return true;
  } catch {
    return false;
  }
}

/**
 * Accepts instances of a class or of its subclasses.
 * @example validateValue(input, { signal: isInstanceOf(AbortSignal) })
 */
export const isInstanceOf = /* @__PURE__ */ defineFactory(
  "isInstanceOf(Class, message?)",
  2,
  <C extends Class>(type: C, message?: Message): Validator<{ is: Instance<C> }> => {
    ensure(isClass(type), "isInstanceOf(Class, message?) needs a class");
    const name = typeof type.name === "string" && type.name ? type.name : "the expected class";
    return defineValidator<{ is: Instance<C> }>({
      code: "isInstanceOf",
      message: () => `Must be an instance of ${printable(name)}`,
      customMessage: checkedMessage(message),
      params: { name },
      test: (value: unknown) => value instanceof type,
      typeCheck: true,
      impure: hasOwnCheck(type),
    }) as Validator<{ is: Instance<C> }>;
  },
);

import type { FunctionRule, Infer, Loose, Offers, Rule, RuleObject, Rules, RulesFor } from "@inv/protocol";

/**
 * What a callback after these steps is given. A step is `never` until the compiler has read it, and it reads a bare
 * function with an untyped parameter only after every call in the list; such a call is left untyped, as in an array.
 */
type After<In, Steps extends unknown[]> = true extends Unread<Steps>[number]
  ? Loose
  : NonNullable<Infer<[Rule<{ is: [In] extends [never] ? unknown : In }>, ...Steps]>>;

type Unread<Steps extends unknown[]> = { [I in keyof Steps]: [Steps[I]] extends [never] ? true : false };

/** `R` is inferred from the argument. The other members give their types to the callbacks in it. */
type Step<R, In> = R | FunctionRule<In> | Offers<In> | RuleObject | readonly Rules[];

/** The steps that were given. */
type Given<Steps> = Steps extends [infer First extends Rules, ...infer Rest]
  ? [First] extends [never]
    ? []
    : [First, ...Given<Rest>]
  : [];

/** The first branch is never taken, but the compiler infers `In` through it from the place where the pipe stands. */
type Piped<In, Steps> = [In, 0] extends [1, 1] ? Offers<In, "pipe"> : Readonly<Given<Steps>>;

export type Pipe = <
  const A extends RulesFor<After<In, []>> = never,
  const B extends RulesFor<After<In, [A]>> = never,
  const C extends RulesFor<After<In, [A, B]>> = never,
  const D extends RulesFor<After<In, [A, B, C]>> = never,
  const E extends RulesFor<After<In, [A, B, C, D]>> = never,
  const F extends RulesFor<After<In, [A, B, C, D, E]>> = never,
  const G extends RulesFor<After<In, [A, B, C, D, E, F]>> = never,
  const H extends RulesFor<After<In, [A, B, C, D, E, F, G]>> = never,
  const I extends RulesFor<After<In, [A, B, C, D, E, F, G, H]>> = never,
  const J extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I]>> = never,
  const K extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J]>> = never,
  const L extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J, K]>> = never,
  const M extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J, K, L]>> = never,
  const N extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M]>> = never,
  const O extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N]>> = never,
  const P extends RulesFor<After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O]>> = never,
  In = unknown,
>(
  a?: Step<A, After<In, []>>,
  b?: Step<B, After<In, [A]>>,
  c?: Step<C, After<In, [A, B]>>,
  d?: Step<D, After<In, [A, B, C]>>,
  e?: Step<E, After<In, [A, B, C, D]>>,
  f?: Step<F, After<In, [A, B, C, D, E]>>,
  g?: Step<G, After<In, [A, B, C, D, E, F]>>,
  h?: Step<H, After<In, [A, B, C, D, E, F, G]>>,
  i?: Step<I, After<In, [A, B, C, D, E, F, G, H]>>,
  j?: Step<J, After<In, [A, B, C, D, E, F, G, H, I]>>,
  k?: Step<K, After<In, [A, B, C, D, E, F, G, H, I, J]>>,
  l?: Step<L, After<In, [A, B, C, D, E, F, G, H, I, J, K]>>,
  m?: Step<M, After<In, [A, B, C, D, E, F, G, H, I, J, K, L]>>,
  n?: Step<N, After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M]>>,
  o?: Step<O, After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N]>>,
  p?: Step<P, After<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O]>>,
) => Piped<In, [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]>;

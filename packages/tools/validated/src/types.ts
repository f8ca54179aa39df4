import type { ArgumentDefinition, InferArguments } from "@inv/core";
import type { Infer, InferInput, InferTuple, Loose, Rule } from "@inv/protocol";

type RestName = `...${string}`;

/** The rules of each argument but the rest. */
type Positions<Definitions> = Definitions extends readonly [...infer Init, readonly [RestName, ...unknown[]]]
  ? RulesOf<Init>
  : RulesOf<Definitions>;

type RulesOf<Definitions> = {
  -readonly [I in keyof Definitions]: Definitions[I] extends readonly [unknown, ...infer R] ? R : never;
};

/**
 * A function that has been checked may be called with anything, but a caller's own callback has parameters of its own.
 * This lets it in, among options too.
 */
type Lenient<T, Nesting extends unknown[] = []> = T extends (...args: infer Args) => infer Result
  ? [unknown[], keyof T] extends [Args, never]
    ? // eslint-disable-next-line @typescript-eslint/no-explicit-any -- `Loose` would be named in a user's declarations.
      (...args: any[]) => Result
    : T
  : Nesting["length"] extends 4
    ? T
    : T extends readonly unknown[] | Record<string, unknown>
      ? { [K in keyof T]: Lenient<T[K], [...Nesting, T]> }
      : T;

type Inputs<Items> = Lenient<InferTuple<Items, "input">>;

type RestOf<Definitions> = Definitions extends readonly [...unknown[], readonly [RestName, ...infer R]]
  ? AsArray<InferInput<[Rule<{ is: unknown[]; refuses: null | undefined }>, ...R]>>
  : [];

type AsArray<T> = [T] extends [readonly (infer Item)[]] ? Lenient<Item>[] : unknown[];

/** `true` if the rules hold `skippable`, and `never` if not. Nested lists are followed only so far, as `Rules` has no end. */
type Marks<R, Nesting extends unknown[] = []> = R extends { readonly skipsArgument: true }
  ? true
  : Nesting["length"] extends 4
    ? never
    : R extends readonly (infer Member)[]
      ? Marks<Member, [...Nesting, R]>
      : never;

type UpToLastRequired<Items> = Items extends [...infer Init, infer Last]
  ? undefined extends InferInput<Last>
    ? UpToLastRequired<Init>
    : Items
  : [];

/** The calls that leave out the last skippable argument, the last two, and so on. */
type Shortened<Before, After extends unknown[] = []> = Before extends [...infer Init, infer Last]
  ? true extends Marks<Last>
    ? Inputs<[...Init, ...After]> | Shortened<Init, After>
    : Shortened<Init, [Last, ...After]>
  : never;

/** What callers may give a function with these definitions: a tuple for each way to call it. */
export type InferParameters<Definitions> = Definitions extends readonly unknown[]
  ? number extends Definitions["length"]
    ? unknown[]
    : Inputs<Positions<Definitions>> extends infer Whole extends unknown[]
      ? [...Whole, ...RestOf<Definitions>] | Shortened<UpToLastRequired<Positions<Definitions>>>
      : never
  : unknown[];

/** What the wrapped function is given. Where the order is not known, its parameters may be annotated freely. */
export type Outputs<Definitions> = Definitions extends readonly ArgumentDefinition[]
  ? number extends Definitions["length"]
    ? Loose[]
    : Extract<InferArguments<Definitions>, unknown[]>
  : Loose[];

/** What callers get from a function that returns `Result`, after the rules of `returns` if there are any. */
export type Returned<Result, Returns> = [Returns] extends [undefined]
  ? Result
  : unknown extends Result
    ? Infer<Returns>
    : Result extends PromiseLike<unknown>
      ? Promise<Infer<Returns>>
      : Infer<Returns>;

/** A function that asks for a `this` only if the wrapped one does. */
export type Wrapper<This, Args extends unknown[], Result> = unknown extends This
  ? (...args: Args) => Result
  : (this: This, ...args: Args) => Result;

import type { Combinator, Infer, Loose, Offers, Plain, Rules, RulesFor, Takes } from "@inv/protocol";

type Key = string | symbol;

type KeysOf<T> = T extends unknown ? keyof T & Key : never;

/** Only the named keys are sure to have passed when the rule runs. */
type Named<T, Keys> = T extends unknown ? Plain<Pick<T, Keys & keyof T>> : never;

/** The object that a shape makes. It is `never` if the shape does not tell, or the compiler has yet to read it. */
type ObjectOf<Shape> = [Shape] extends [never] ? never : unknown extends Infer<Shape> ? never : Infer<Shape> & object;

type Given<Shape, Keys> = [ObjectOf<Shape>] extends [never] ? Loose : Named<ObjectOf<Shape>, Keys>;

/** Keys that are only known to be strings cannot be checked. */
type Declared<Shape, Keys> = string extends Keys
  ? Key
  : [ObjectOf<Shape>] extends [never]
    ? Key
    : KeysOf<ObjectOf<Shape>>;

/** `In` is inferred only in a `pipe`. Elsewhere it is `never` while the arguments are read, and then `unknown`. */
type InPipe<In, Then, Else> = [In] extends [never] ? Else : unknown extends NoInfer<In> ? Else : Then;

/**
 * Outside a pipe, programs that work compare optional keys, subtract dates, and name keys that an outer wrapper
 * allows. No true type lets them compile, so there the keys are only suggested, and only a `pipe` is told the type.
 * The signature is a property so that it has no name for a user's declarations to import.
 */
export interface Signatures {
  across: <const Shape extends Rules, Keys extends Key = Key, In = unknown>(
    shape: Shape,
    keys: readonly (Keys | NoInfer<KeysOf<ObjectOf<Shape>>>)[] &
      NoInfer<InPipe<In, readonly Declared<Shape, Keys>[], unknown>>,
    rule: InPipe<
      In,
      RulesFor<NoInfer<Given<Shape, Keys>>> | Offers<NoInfer<Given<Shape, Keys>>>,
      Rules | Offers<NoInfer<Given<Shape, Keys>>, "pipe">
    >,
  ) => Combinator<{ branches: [Shape] }> & Takes<In>;
}

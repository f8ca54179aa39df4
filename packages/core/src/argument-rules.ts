import {
  ensure,
  KIND,
  writeProperty,
  type Build,
  type Child,
  type Failure,
  type Infer,
  type Marker,
  type Rule,
  type Rules,
} from "@inv/protocol";

/** An argument's name, then its rules. The last name may be written `"...rest"`. */
export type ArgumentDefinition = readonly [name: string, ...rules: Rules[]];

/** The outputs for some definitions, in order. */
export type InferArguments<Definitions> = {
  -readonly [I in keyof Definitions]: Definitions[I] extends readonly [infer Name, ...infer R]
    ? Name extends `...${string}`
      ? Infer<[Rule<{ is: unknown[]; refuses: null | undefined }>, ...R]>
      : Infer<R>
    : unknown;
};

/** Refuses anything but `arguments` or an array. */
export function checkArgumentList(args: ArrayLike<unknown>): void {
  ensure(
    typeof args === "object" && typeof args?.length === "number",
    "Give `arguments` or an array as the first argument",
  );
}

/** One rule for a whole list of arguments. Its output is an array with an item for each definition. */
export function argumentRules(definitions: readonly ArgumentDefinition[]): Marker {
  const usage = 'Definitions must be written [["name", ...rules], ...], with "...rest" only as the last name';
  ensure(Array.isArray(definitions), usage);
  let hasRest = false;
  const children = Array.from(definitions, (definition: ArgumentDefinition): Child => {
    ensure(!hasRest && Array.isArray(definition) && typeof definition[0] === "string", usage);
    const name = definition[0];
    hasRest = name.startsWith("...");
    return { rules: definition.slice(1) as Rules[], part: hasRest ? name.slice(3) : name };
  });
  const marker = { version: 1, code: "arguments", children, build, hasRest, independent: true, [KIND]: "combinator" };
  return marker;
}

const build: Build =
  ({ children: plans, rule: marker }) =>
  (args: ArrayLike<unknown>, scope) => {
    const { children } = marker;
    const rest = (marker as { hasRest?: boolean }).hasRest ? plans.length - 1 : -1;
    if (rest < 0 && args.length > plans.length) scope.fail(tooManyArguments(args.length, plans.length), args);

    // Rules see the other arguments by name, as `context.parent`.
    const named: Record<string, unknown> = {};
    const values = children.map(({ part }, index) => {
      const value = index === rest ? Array.prototype.slice.call(args, rest) : args[index];
      writeProperty(named, part as string, value);
      return value;
    });
    const inner = scope.enter(named);
    for (let index = 0; index < plans.length; index++) {
      inner.key = children[index]!.part as string;
      values[index] = plans[index]!.run(values[index], inner);
    }
    return values;
  };

const tooManyArguments = (count: number, limit: number): Failure => ({
  code: "tooManyArguments",
  message: `Got ${count} argument${count === 1 ? "" : "s"}, but only expected ${limit}`,
  params: { count, limit },
});

import { KIND, sameValue, type JsonSchema, type Rule, type Rules, type ValidationError } from "@inv/protocol";

/**
 * Whether a value failed, and the message of its first failure. The message is `""` on a pass.
 * @example const { error, message }: Verdict = combine(required, isString)(input)
 */
export interface Verdict {
  error: boolean;
  message: string;
}

/**
 * A function of a value that can also stand where its rules could.
 * @example const name: Combined<[typeof required]> = combine(required)
 */
export interface Combined<R, Result = Verdict> extends Rule<{ branches: [R] }> {
  (value: unknown): Result;
}

export const verdictOn = ([first]: readonly ValidationError[] = []): Verdict => ({
  error: !!first,
  message: first?.message ?? "",
});

/** Makes a function a marker for `rules`. As a plain function rule, its result would replace the value. */
export const standingFor = (rules: Rules, code: string, fn: (value: unknown) => unknown): never =>
  Object.assign(fn, {
    version: 1,
    code,
    children: [{ rules }],
    build: sameValue,
    jsonSchema: ([schema]: JsonSchema[]) => schema,
    [KIND]: "combinator",
  }) as never;

import type { Params, ValidationError } from "@inv/protocol";

type None = Record<never, never>;

/** A bound on numbers, bigints or dates. */
type Bound = { limit: number | bigint | Date };

type Keys = { keys: readonly (string | symbol)[] };

/** Set only when converting the keys is what failed. */
type KeyProblem = { reason?: "invalidKey" | "duplicateKey" };

/** The params of each code that inv's own packages report. */
interface BuiltInParams {
  // The core.
  custom: Params;
  isObject: None;
  tooDeep: { limit: number };
  tooManyArguments: { count: number; limit: number };
  tooManyErrors: { limit: number };
  unexpectedProperty: { key: string; suggestion: string | undefined };

  // Validators.
  defined: None;
  equals: { expected: unknown };
  forbidden: None;
  hasMethod: { name: string | symbol; threw?: true };
  isBigInt: None;
  isBoolean: None;
  isBuffer: None;
  isDate: None;
  isEmail: None;
  isFunction: None;
  isInstanceOf: { name: string };
  isInteger: None;
  isIp: None;
  isIsoDate: None;
  isIsoDateTime: None;
  isNumber: None;
  isPlainObject: None;
  isString: None;
  isUrl: None;
  isUuid: None;
  lessThan: Bound;
  matchesFormat: { pattern: RegExp };
  max: Bound;
  maxLength: { limit: number };
  min: Bound;
  minLength: { limit: number };
  moreThan: Bound;
  multipleOf: { step: number | bigint };
  notEmpty: None;
  notNull: None;
  oneOf: { values: readonly unknown[] };
  required: None;
  tester: None;
  uniqueItems: { index?: number; firstIndex?: number };
  urlWith: { protocols: readonly string[]; strict?: true };

  // Combinators. Those that only pass on the errors of their children have no code here.
  anyProperty: KeyProblem;
  arrayOf: None;
  either: None;
  mapOf: KeyProblem;
  not: None;
  setOf: None;
  tupleOf: { limit?: number };
  variant: { key: string; values: readonly string[] };

  // Transforms.
  parseJson: { position?: number; line?: number; column?: number };
  toBoolean: None;
  toDate: None;
  toNumber: None;
  toNumberIn: { locale: string };
  trim: None;

  // Views and tools.
  exception: None;
  fromStandardSchema: { vendor: string };
  invariant: { title: string };
}

/** The codes that are newer than `BuiltInCode`, which cannot grow: programs write a catalog as a record of it. */
interface LaterParams {
  atLeastOneKey: Keys;
  atMostOneKey: Keys;
  deprecated: None;
  emailWith: { unicode: boolean };
  endsWith: { text: string };
  exactlyOneKey: Keys;
  fileWith: { maxSize?: number; minSize?: number; types?: readonly string[] };
  fromForm: None;
  fromValidatem: None;
  hasProperties: None;
  isArray: None;
  isBase64: None;
  isFile: None;
  isHostname: None;
  isIsoTime: None;
  isRegExp: None;
  isSafeInteger: None;
  iterableOf: None;
  keepValid: None;
  maxSize: { limit: number };
  minSize: { limit: number };
  repeatedField: None;
  startsWith: { text: string };
  toBigInt: None;
  toLowerCase: None;
  toUpperCase: None;
  tooManyItems: { limit: number };
}

/** Every code that inv's own packages report. It grows with new rules, so make a record of it `Partial`. */
export type AnyBuiltInCode = BuiltInCode | keyof LaterParams;

/**
 * A code that inv's own packages have reported since their first release. `AnyBuiltInCode` has the later ones too.
 * @example const french: Record<BuiltInCode, string> = { required: "Obligatoire", ... }
 */
export type BuiltInCode = keyof BuiltInParams;

/**
 * The params of each known code. A package adds its own codes by declaration merging.
 * @example declare module "@inv/messages" { interface ParamsByCode { divisibleBy: { divisor: number } } }
 */
export interface ParamsByCode extends BuiltInParams, LaterParams {}

/**
 * A template, or a function of an error with these params.
 * @example const tooSmall: MessageEntry<{ limit: number }> = ({ params }) => `At least ${params.limit}`
 */
export type MessageEntry<P = Params> = string | ((error: ValidationError & { readonly params: P }) => string);

/** Declared as a method, whose parameter may be narrower, so that the entries of known codes fit it too. */
type AnyEntry = string | { entry(error: ValidationError): string }["entry"];

/**
 * Messages by code, for `setMessages` and `options.messages`. Known codes have typed params; any other is allowed.
 * @example const french: MessageCatalog = { required: "Obligatoire", min: ({ params }) => `Au moins ${params.limit}` }
 */
export type MessageCatalog = {
  readonly [Code in keyof ParamsByCode]?: MessageEntry<ParamsByCode[Code]> | undefined;
} & { readonly [code: string]: AnyEntry | undefined };

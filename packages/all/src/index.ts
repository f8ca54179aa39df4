// Written by "npm run sync".
export {
  annotateErrors,
  combinator,
  defineCombinator,
  defineFactory,
  defineTransform,
  defineValidator,
  formatPath,
  isRuleError,
  isValidationError,
  refuse,
  RuleError,
  ValidationError,
  validationResult,
  virtualProperty,
  type Offers,
  type RuleObjectInUnion,
  type RulesFor,
  type Takes,
  /** @deprecated Import it from `@inv/protocol`. */
  KIND,
  /** @deprecated Import it from `@inv/protocol`. */
  NOT_AN_OBJECT,
  /** @deprecated Import it from `@inv/protocol`. */
  acceptThrown,
  /** @deprecated Import it from `@inv/protocol`. */
  attempt,
  /** @deprecated Import it from `@inv/protocol`. */
  checkedMessage,
  /** @deprecated Import it from `@inv/protocol`. */
  chooseOne,
  /** @deprecated Import it from `@inv/protocol`. */
  continuingOuterList,
  /** @deprecated Import it from `@inv/protocol`. */
  converted,
  /** @deprecated Import it from `@inv/protocol`. */
  copyData,
  /** @deprecated Import it from `@inv/protocol`. */
  describeValue,
  /** @deprecated Import it from `@inv/protocol`. */
  eachItem,
  /** @deprecated Import it from `@inv/protocol`. */
  ensure,
  /** @deprecated Import it from `@inv/protocol`. */
  ensureStackRoom,
  /** @deprecated Import it from `@inv/protocol`. */
  entryChildren,
  /** @deprecated Import it from `@inv/protocol`. */
  escapeText,
  /** @deprecated Import it from `@inv/protocol`. */
  hasPlainPrototype,
  /** @deprecated Import it from `@inv/protocol`. */
  isHalt,
  /** @deprecated Import it from `@inv/protocol`. */
  isPlainTest,
  /** @deprecated Import it from `@inv/protocol`. */
  isRealMap,
  /** @deprecated Import it from `@inv/protocol`. */
  isRealSet,
  /** @deprecated Import it from `@inv/protocol`. */
  isRecord,
  /** @deprecated Import it from `@inv/protocol`. */
  isSameSegment,
  /** @deprecated Import it from `@inv/protocol`. */
  isStackOverflow,
  /** @deprecated Import it from `@inv/protocol`. */
  judge,
  /** @deprecated Import it from `@inv/protocol`. */
  kindOf,
  /** @deprecated Import it from `@inv/protocol`. */
  mistakeAt,
  /** @deprecated Import it from `@inv/protocol`. */
  objectMode,
  /** @deprecated Import it from `@inv/protocol`. */
  printable,
  /** @deprecated Import it from `@inv/protocol`. */
  readProperty,
  /** @deprecated Import it from `@inv/protocol`. */
  refusePromise,
  /** @deprecated Import it from `@inv/protocol`. */
  runInOrder,
  /** @deprecated Import it from `@inv/protocol`. */
  sameValue,
  /** @deprecated Import it from `@inv/protocol`. */
  segmentName,
  /** @deprecated Import it from `@inv/protocol`. */
  timeOf,
  /** @deprecated Import it from `@inv/protocol`. */
  toJson,
  type Apply,
  type Build,
  type Catalog,
  type Child,
  type Combinator,
  type CombinatorCallback,
  type CombinatorDefinition,
  type CombinatorOptions,
  type CombinatorPlan,
  type Context,
  type Effect,
  type Failure,
  type Flow,
  type FunctionRule,
  type Halt,
  type Infer,
  type InferInput,
  type InferPassed,
  type InferTuple,
  type JsonSchema,
  type ListPlan,
  type Loose,
  type Marker,
  type Message,
  type Meta,
  type Missing,
  type Notes,
  type ObjectMode,
  type ObjectModeChanges,
  type ObjectPlan,
  type Options,
  type Params,
  type PathSegment,
  type Plain,
  type Plan,
  type Refusal,
  type Rule,
  type RuleObject,
  type Rules,
  type Scope,
  type Select,
  type Settings,
  type Site,
  type Step,
  type Tag,
  type Traits,
  type Transform,
  type TransformDefinition,
  type UserFunction,
  type ValidationErrorJson,
  type ValidationErrorOptions,
  type ValidationResult,
  type Validator,
  type ValidatorDefinition,
  type VirtualProperty,
  /** @deprecated Import it from `@inv/protocol`. */
  withFlow,
  /** @deprecated Import it from `@inv/protocol`. */
  writeProperty,
} from "@inv/protocol";
export {
  AggregateValidationError,
  createValidator,
  isAggregateValidationError,
  rules,
  testValue,
  tryValidate,
  validateArguments,
  validateOptions,
  validateValue,
  type ArgumentDefinitions,
  /** @deprecated Import it from `@inv/core`. */
  GLOBAL_MESSAGES,
  /** @deprecated Import it from `@inv/core`. */
  argumentRules,
  /** @deprecated Import it from `@inv/core`. */
  checkArgumentList,
  /** @deprecated Import it from `@inv/core`. */
  execute,
  /** @deprecated Import it from `@inv/core`. */
  openScope,
  /** @deprecated Import it from `@inv/core`. */
  prepare,
  /** @deprecated Import it from `@inv/core`. */
  prepareVisiting,
  /** @deprecated Import it from `@inv/core`. */
  readOptions,
  /** @deprecated Import it from `@inv/core`. */
  refuseKey,
  /** @deprecated Import it from `@inv/core`. */
  translate,
  /** @deprecated Import it from `@inv/core`. */
  tryPlan,
  /** @deprecated Import it from `@inv/core`. */
  tune,
  type ArgumentDefinition,
  type InferArguments,
  type Narrowed,
  type OnlyUnknown,
  type PreparedValidator,
  type Result,
  /** @deprecated Import it from `@inv/core`. */
  unwrap,
  /** @deprecated Import it from `@inv/core`. */
  validatorFor,
} from "@inv/core";
export * from "@inv/at-least-one-key";
export * from "@inv/at-most-one-key";
export * from "@inv/bound";
export * from "@inv/defined";
export * from "@inv/description";
export * from "@inv/email-with";
export * from "@inv/ends-with";
export * from "@inv/equals";
export * from "@inv/exactly-one-key";
export * from "@inv/file-with";
export * from "@inv/forbidden";
export * from "@inv/has-method";
export * from "@inv/is-array";
export * from "@inv/is-base64";
export * from "@inv/is-big-int";
export * from "@inv/is-boolean";
export * from "@inv/is-buffer";
export * from "@inv/is-date";
export * from "@inv/is-email";
export * from "@inv/is-file";
export * from "@inv/is-function";
export * from "@inv/is-hostname";
export * from "@inv/is-instance-of";
export * from "@inv/is-integer";
export * from "@inv/is-ip";
export * from "@inv/is-iso-date";
export * from "@inv/is-iso-date-time";
export * from "@inv/is-iso-time";
export * from "@inv/is-number";
export * from "@inv/is-plain-object";
export * from "@inv/is-reg-exp";
export * from "@inv/is-safe-integer";
export * from "@inv/is-string";
export * from "@inv/is-url";
export * from "@inv/is-uuid";
export * from "@inv/key-count";
export * from "@inv/less-than";
export * from "@inv/matches-format";
export * from "@inv/max";
export * from "@inv/max-length";
export * from "@inv/max-size";
export * from "@inv/metadata";
export * from "@inv/min";
export * from "@inv/min-length";
export * from "@inv/min-size";
export * from "@inv/more-than";
export * from "@inv/multiple-of";
export * from "@inv/not-empty";
export * from "@inv/not-null";
export * from "@inv/one-of";
export * from "@inv/required";
export * from "@inv/starts-with";
export * from "@inv/tester";
export * from "@inv/unique-items";
export * from "@inv/url-with";
export * from "@inv/across";
export * from "@inv/all-of";
export * from "@inv/allow-extra-properties";
export * from "@inv/any-property";
export * from "@inv/array-of";
export * from "@inv/deprecated";
export * from "@inv/either";
export * from "@inv/extend";
export * from "@inv/fallback";
export * from "@inv/from-form";
export * from "@inv/from-validatem";
export * from "@inv/has-properties";
export * from "@inv/ignore-result";
export * from "@inv/iterable-of";
export * from "@inv/keep-valid";
export * from "@inv/lazy";
export * from "@inv/map-of";
export * from "@inv/not";
export * from "@inv/omit";
export * from "@inv/partial";
export * from "@inv/pick";
export * from "@inv/pipe";
export * from "@inv/reshape";
export * from "@inv/set-of";
export * from "@inv/strip-extra-properties";
export * from "@inv/tuple-of";
export * from "@inv/variant";
export * from "@inv/warn";
export * from "@inv/when";
export * from "@inv/with-message";
export * from "@inv/brand";
export * from "@inv/default-to";
export * from "@inv/empty-as-missing";
export * from "@inv/parse-json";
export * from "@inv/to-array";
export * from "@inv/to-big-int";
export * from "@inv/to-boolean";
export * from "@inv/to-date";
export * from "@inv/to-lower-case";
export * from "@inv/to-number";
export * from "@inv/to-number-in";
export * from "@inv/to-upper-case";
export * from "@inv/transform";
export * from "@inv/trim";
export * from "@inv/check";
export * from "@inv/combine";
export * from "@inv/errors-by-field";
export * from "@inv/field-states";
export * from "@inv/invariant";
export * from "@inv/messages";
export * from "@inv/outcome";
export * from "@inv/async";
export * from "@inv/compile";
export * from "@inv/guard";
export * from "@inv/json-schema";
export * from "@inv/skippable";
export * from "@inv/standard-json-schema";
export * from "@inv/standard-schema";
export * from "@inv/validated";

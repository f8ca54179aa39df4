export { isRuleError, isValidationError, RuleError, ValidationError } from "@inv/protocol";
export type { Catalog, Context, Infer, InferInput, Options, Rules } from "@inv/protocol";
// Inferred types mention these, so a project that emits declarations must be able to name them.
export type { Combinator, Loose, Message, Rule, Transform, UserFunction, Validator } from "@inv/protocol";
export type { Narrowed, OnlyUnknown } from "./entry-points/validate-value.js";
export { AggregateValidationError } from "./errors/aggregate-error.js";
export type { ArgumentDefinition, InferArguments } from "./entry-points/argument-rules.js";
export { createValidator, type PreparedValidator } from "./entry-points/create-validator.js";
export type { Result } from "./run/execute.js";
export { rules } from "./entry-points/rules.js";
export { isAggregateValidationError } from "./errors/unwrap.js";
export { validateArguments, validateOptions } from "./entry-points/validate-arguments.js";
export { testValue, tryValidate, validateValue } from "./entry-points/validate-value.js";

// For views and engines.
export { argumentRules, checkArgumentList } from "./entry-points/argument-rules.js";
export { validatorFor } from "./entry-points/create-validator.js";
export { execute, openScope, resultOf, tryPlan } from "./run/execute.js";
export { prepare, tune } from "./prepare/prepare.js";
export { prepareVisiting } from "./prepare/prepare-visiting.js";
export { refuseKey } from "./run/refuse-key.js";
export { readOptions } from "./entry-points/settings.js";
export { GLOBAL_MESSAGES, translate } from "./errors/translate.js";
export { unwrap } from "./errors/unwrap.js";
export { watchRules } from "./remember/watch-rules.js";
export { warnOnce } from "./errors/warn-once.js";
export type { ArgumentDefinitions } from "./entry-points/signature.js";

export { isRuleError, isValidationError, RuleError, ValidationError } from "@inv/protocol";
export type { Catalog, Context, Infer, InferInput, Options, Rules } from "@inv/protocol";
// Inferred types mention these, so a project that emits declarations must be able to name them.
export type { Combinator, Loose, Message, Rule, Transform, UserFunction, Validator } from "@inv/protocol";
export type { Narrowed, OnlyUnknown } from "./validate-value.js";
export { AggregateValidationError } from "./aggregate-error.js";
export type { ArgumentDefinition, InferArguments } from "./argument-rules.js";
export { createValidator, type PreparedValidator } from "./create-validator.js";
export type { Result } from "./execute.js";
export { rules } from "./rules.js";
export { isAggregateValidationError } from "./unwrap.js";
export { validateArguments, validateOptions } from "./validate-arguments.js";
export { testValue, tryValidate, validateValue } from "./validate-value.js";

// For views and engines.
export { argumentRules, checkArgumentList } from "./argument-rules.js";
export { validatorFor } from "./create-validator.js";
export { execute, openScope, tryPlan } from "./execute.js";
export { prepare } from "./prepare.js";
export { prepareVisiting } from "./prepare-visiting.js";
export { refuseKey } from "./run-object.js";
export { readOptions } from "./settings.js";
export { GLOBAL_MESSAGES, translate } from "./translate.js";
export { tune } from "./tune.js";
export { unwrap } from "./unwrap.js";

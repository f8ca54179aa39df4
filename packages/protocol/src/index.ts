export { attempt, isHalt } from "./attempt.js";
export { acceptThrown, judge, refusePromise } from "./call-results.js";
export { checkedMessage } from "./checked-message.js";
export { continuingOuterList } from "./continue-outer-list.js";
export { isRealMap, isRealSet } from "./collections.js";
export { combinator, type Apply, type CombinatorCallback, type CombinatorOptions } from "./combinator.js";
export { copyData } from "./copy-data.js";
export { defineCombinator, type Combinator } from "./define-combinator.js";
export { defineFactory } from "./define-factory.js";
export { converted, defineTransform, refuse, type Refusal, type Transform } from "./define-transform.js";
export { defineValidator, type Validator } from "./define-validator.js";
export { describeValue } from "./describe-value.js";
export { entryChildren } from "./entry-children.js";
export { chooseOne, eachItem, sameValue, withFlow } from "./flows.js";
export { isPlainTest } from "./is-plain-test.js";
export { KIND, kindOf } from "./kind.js";
export type * from "./markers.js";
export { objectMode, type ObjectModeChanges } from "./object-mode.js";
export { hasPlainPrototype, isRecord, NOT_AN_OBJECT, readProperty, writeProperty } from "./objects.js";
export { formatPath, isSameSegment, segmentName, type PathSegment, type VirtualProperty } from "./path.js";
export type * from "./plan.js";
export { escapeText, printable } from "./printable.js";
export { ensure, isRuleError, mistakeAt, RuleError } from "./rule-error.js";
export { runInOrder } from "./run-in-order.js";
export type * from "./scope.js";
export { ensureStackRoom, isStackOverflow } from "./stack-overflow.js";
export { timeOf } from "./time-of.js";
export { toJson } from "./to-json.js";
export type { Infer, InferInput, InferPassed } from "./types/infer.js";
export type { Plain } from "./types/object.js";
export type * from "./types/rules.js";
export type { InferTuple } from "./types/tuple.js";
export {
  isValidationError,
  ValidationError,
  type Params,
  type ValidationErrorJson,
  type ValidationErrorOptions,
} from "./validation-error.js";
export { annotateErrors, validationResult, type ValidationResult } from "./validation-result.js";
export { virtualProperty } from "./virtual-property.js";

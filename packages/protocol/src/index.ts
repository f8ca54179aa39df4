// The contract: what a rule is, and what it is run with.
export { KIND, kindOf } from "./contract/kind.js";
export type * from "./contract/markers.js";
export { formatPath, isSameSegment, segmentName, type PathSegment, type VirtualProperty } from "./contract/path.js";
export type * from "./contract/plan.js";
export { ensure, isRuleError, mistakeAt, RuleError } from "./contract/rule-error.js";
export type * from "./contract/scope.js";
export { isValidationError, ValidationError } from "./contract/validation-error.js";
export type { Params, ValidationErrorJson, ValidationErrorOptions } from "./contract/validation-error.js";
export { annotateErrors, validationResult, type ValidationResult } from "./contract/validation-result.js";
export { virtualProperty } from "./contract/virtual-property.js";

// Making a rule.
export { checkedMessage } from "./define/checked-message.js";
export { combinator, type Apply, type CombinatorCallback, type CombinatorOptions } from "./define/combinator.js";
export { defineCombinator, type Combinator } from "./define/define-combinator.js";
export { defineFactory } from "./define/define-factory.js";
export { defineTransform, refuse, type Refusal, type Transform } from "./define/define-transform.js";
export { defineValidator, type Validator } from "./define/define-validator.js";
export { entryChildren } from "./define/entry-children.js";
export { refuseSpread } from "./define/refuse-spread.js";

// Building the step of a staged combinator.
export { notesForAlternatives } from "./steps/alternatives.js";
export { attempt, isHalt } from "./steps/attempt.js";
export { continuingOuterList } from "./steps/continue-outer-list.js";
export { chooseOne, eachItem, sameValue, withFlow } from "./steps/flows.js";
export { joinLiterals } from "./steps/join-literals.js";
export { objectMode, type ObjectModeChanges } from "./steps/object-mode.js";
export { ensureStackRoom, isStackOverflow } from "./steps/stack-overflow.js";

// Inferred types.
export type { Infer, InferInput, InferPassed } from "./types/infer.js";
export type { Plain } from "./types/object.js";
export type * from "./types/rules.js";
export type { Offers, RulesFor, Takes } from "./types/takes.js";
export type { InferTuple } from "./types/tuple.js";

// Reading values safely.
export { isRealMap, isRealSet, mapEntries, setItems } from "./values/collections.js";
export { copyData } from "./values/copy-data.js";
export { hasPlainPrototype, isRecord, NOT_AN_OBJECT, readProperty, writeProperty } from "./values/objects.js";
export { isClass } from "./values/is-class.js";
export { timeOf } from "./values/time-of.js";

// Wording.
export { describeValue } from "./text/describe-value.js";
export { escapeText, printable } from "./text/printable.js";
export { toJson } from "./text/to-json.js";

// For engines, and for steps that run a list or a user's function themselves.
export { converted } from "./define/define-transform.js";
export { acceptThrown, judge, refusePromise } from "./engine/call-results.js";
export { isDecided } from "./engine/is-decided.js";
export { isPlainTest } from "./engine/is-plain-test.js";
export { isPureStep } from "./engine/is-pure-step.js";
export { passesQuickly } from "./engine/quick-test.js";
export { listStep, runInOrder } from "./engine/run-in-order.js";

import { openScope, resultOf, type Result } from "@inv/core";
import { isHalt, isRuleError, isStackOverflow } from "@inv/protocol";
import type { Catalog, Options, Purity, Scope, Settings, UserFunction } from "@inv/protocol";
import { HALT } from "./frames/frame.js";
import type { AbortSignalLike } from "./options.js";
import { contextOf, isNewPromise, refuseLateUse, resultOfCall, unwrapResult } from "./results.js";
import type { Host, Unit } from "./unit.js";

/** What a sync attempt gives if it has to be given up. */
export const GAVE_UP = {};

/** Takes over the calls and the children of the steps that are not being attempted. */
export interface Waiting {
  call(fn: UserFunction, value: unknown, scope: Scope, pure: Purity | undefined): unknown;
  word(message: UserFunction, value: unknown, isCustom: boolean): unknown;
  child(unit: Unit, value: unknown, scope: Scope): unknown;
}

/** The settings that the steps of one validation see. It attempts the parts that have never waited as a sync run. */
export class Run implements Settings, Host {
  readonly data: unknown;
  readonly messages: Catalog | undefined;
  readonly maxErrors: number;
  readonly maxDepth: number;
  readonly onWarning: Options["onWarning"];

  isAttempting = false;
  waiting: Waiting | undefined = undefined;
  /** A test that passed for pure has returned a promise, so quick tests would repeat a look-up. */
  hasWaitingTest = false;
  private hasGivenUp = false;
  /**
   * What users' functions gave during an attempt. If it is given up, the same steps run again in the same order, and
   * are answered from here until they get past where it ended.
   */
  private journal: unknown[] | undefined = undefined;
  /** How much of the journal has been written, or read again. */
  private position = 0;
  /** Where recursive rules have kept results during this attempt. */
  private shared: Set<Map<unknown, unknown>> | undefined = undefined;

  constructor(
    settings: Settings,
    private readonly signal: AbortSignalLike | undefined,
  ) {
    this.data = settings.data;
    this.messages = settings.messages;
    this.maxErrors = settings.maxErrors;
    this.maxDepth = settings.maxDepth;
    this.onWarning = settings.onWarning;
  }

  /** The result, if nothing waits. */
  attemptWhole(unit: Unit, value: unknown): Result<unknown> | undefined {
    const scope = openScope(this, 2);
    try {
      value = this.attempt(unit, value, scope);
    } catch (thrown) {
      if (!isHalt(thrown)) throw thrown;
      scope.errors.push(thrown.error);
    }
    return value === GAVE_UP ? undefined : resultOf(value, scope);
  }

  /** Runs a step as a sync run would. If a promise turns up, it gives `GAVE_UP`, and the unit is not attempted again. */
  attempt(unit: Unit, value: unknown, scope: Scope): unknown {
    if (this.journal && !this.hasUnread) this.journal.length = this.position = 0;
    const from = this.position;
    this.shared = undefined;
    this.isAttempting = true;
    try {
      value = unit.syncStep.call(unit.plan, value, scope);
      if (!this.hasGivenUp) return value;
    } catch (thrown) {
      if (!this.hasGivenUp && !this.mayBeSpared(thrown)) throw thrown;
    } finally {
      this.isAttempting = false;
    }
    this.giveUp(from, scope);
    unit.waits = true;
    return GAVE_UP;
  }

  /** Whether frames might get past an exception: they need little stack, and wait for a test that generated code refused. */
  private mayBeSpared(thrown: unknown): boolean {
    if (!isHalt(thrown)) return isRuleError(thrown) || isStackOverflow(thrown, Infinity);
    return thrown.error.code === "tooDeep" && thrown.error.params.limit !== this.maxDepth;
  }

  private giveUp(position: number, scope: Scope): void {
    this.hasGivenUp = false;
    this.position = position;
    // Every call that the journal holds must be asked for again, so no result may be shared in its place.
    for (const results of this.shared ?? []) if (results !== scope.notes?.shared) results.clear();
  }

  get hasUnread(): boolean {
    return this.journal !== undefined && this.position < this.journal.length;
  }

  readJournal(): unknown {
    return this.journal![this.position++];
  }

  private write(result: unknown): unknown {
    if (this.journal) this.journal.push(result);
    else this.journal = [result];
    this.position++;
    return result;
  }

  call(fn: UserFunction, value: unknown, scope: Scope, pure?: Purity): unknown {
    if (!this.isAttempting) return this.waitingAt(scope).call(fn, value, scope, pure);
    if ((this.hasGivenUp ||= !!this.signal?.aborted)) throw HALT;
    const shared = scope.notes?.shared;
    if (shared) (this.shared ??= new Set()).add(shared);
    let result;
    if (pure === "test") result = resultOfCall(fn, value, scope);
    else result = this.hasUnread ? this.readJournal() : this.write(resultOfCall(fn, value, contextOf(scope, fn, pure)));
    if (!isNewPromise(result, value)) return unwrapResult(result);
    // It is awaited once a frame gets here, which an abort or a repeated test may prevent.
    if (result instanceof Promise) result.catch(() => {});
    this.hasWaitingTest ||= pure === "test";
    this.hasGivenUp = true;
    throw HALT;
  }

  word(message: (value: unknown) => string, value: unknown, isCustom: boolean): string {
    if (!this.isAttempting) return this.waiting!.word(message, value, isCustom) as string;
    if (this.hasGivenUp) return "";
    // Generated code words fewer of a rule's own messages than frames do, so the journal could not keep step with those.
    if (!isCustom) return message(value);
    return unwrapResult(this.hasUnread ? this.readJournal() : this.write(resultOfCall(message, value))) as string;
  }

  child(unit: Unit, value: unknown, scope: Scope): unknown {
    return this.waitingAt(scope).child(unit, value, scope);
  }

  private waitingAt(scope: Scope): Waiting {
    return this.waiting ?? refuseLateUse(scope);
  }
}

// A path is as long as its position is deep. Most errors inside alternatives are discarded and most functions ignore
// their context, so deep in a value both spell their paths out only when asked. A run's time then follows its size alone.
import { ValidationError, type Context, type PathSegment, type ValidationErrorOptions } from "@inv/protocol";

/** Down to here, spelling out a path is cheaper than putting it off. */
export const SHALLOW = 16;

/** An error that takes its path from a position. Its copies are plain errors, and only those reach a caller. */
export class DeepError extends ValidationError {
  readonly #at: Context;
  #path: readonly PathSegment[] | undefined;

  constructor(message: string, options: ValidationErrorOptions, at: Context) {
    super(message, options);
    this.#at = at;
  }

  override get path(): readonly PathSegment[] {
    return (this.#path ??= this.#at.path);
  }

  // The base class assigns a path, and has none to give.
  override set path(_: readonly PathSegment[]) {}

  override get details(): ValidationErrorOptions {
    return this.with({}).details;
  }

  override with(changes: ValidationErrorOptions, message?: string): ValidationError {
    return super.with({ path: this.path, ...changes }, message);
  }
}

/** Whether an error and its sub-errors are all plain ones. */
export const isSpelledOut = (error: ValidationError): boolean =>
  !(error instanceof DeepError) && (error.subErrors?.every(isSpelledOut) ?? true);

/** The context at a position that will not move. */
export const deepContext = (at: Context): Context => ({
  parent: at.parent,
  get ancestors() {
    return at.ancestors;
  },
  get path() {
    return at.path;
  },
  data: at.data,
});

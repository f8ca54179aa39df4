/** The time of a date from any realm (`NaN` if it is invalid), or `undefined` for all else, imitations included. */
export function timeOf(value: unknown): number | undefined {
  // The cheap checks spare ordinary values the exception below, which costs microseconds.
  if (!(value instanceof Date) && Object.prototype.toString.call(value) !== "[object Date]") return undefined;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return undefined;
  }
}

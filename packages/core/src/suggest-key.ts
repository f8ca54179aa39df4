/** The declared key that `typed` is likely a slip for. One that the object already has is no candidate. */
export const suggestKey = (typed: string, declared: readonly PropertyKey[], object: object): string | undefined =>
  declared.find(
    (key): key is string =>
      typeof key === "string" && isSlip(typed.toLowerCase(), key.toLowerCase()) && !Object.hasOwn(object, key),
  );

/** Whether two names differ in one spot of up to two letters: a swap, or less than what they have in common. */
function isSlip(a: string, b: string): boolean {
  let start = 0;
  let end = 0;
  while (a[start] && a[start] === b[start]) start++;
  while (a.at(~end) && a.at(~end) === b.at(~end)) end++;
  const differing = Math.max(a.length, b.length) - start - end;
  return differing < 3 && (differing < start + end || a[start] === b[start + 1]);
}

/** Whether a function is a class or a built-in constructor, other than those that convert a primitive when called. */
export const isClass = (fn: { readonly name: string; readonly prototype?: unknown }): boolean =>
  !!fn.prototype &&
  Reflect.getOwnPropertyDescriptor(fn, "prototype")?.writable === false &&
  /^class\b|\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(fn)) &&
  !/^(Boolean|Number|BigInt|String)$/.test(fn.name);

// Counts the calls that turn a string into code, whether or not the runtime then allows them.
let attempts = 0;

const watch = (original) =>
  new Proxy(original, {
    apply: (...args) => (attempts++, Reflect.apply(...args)),
    construct: (...args) => (attempts++, Reflect.construct(...args)),
  });

for (const sample of [function () {}, async function () {}, function* () {}, async function* () {}])
  Object.defineProperty(Object.getPrototypeOf(sample), "constructor", { value: watch(sample.constructor) });
globalThis.Function = Function.prototype.constructor;
globalThis.eval = watch(globalThis.eval);

/** The number of attempts since the last call. */
export function takeAttempts() {
  const count = attempts;
  attempts = 0;
  return count;
}

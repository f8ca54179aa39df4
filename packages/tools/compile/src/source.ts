import * as runtime from "./runtime.js";

let isAllowed: boolean | undefined;
let linked = 0;

// eslint-disable-next-line no-new-func
const makeFunction = (...parts: string[]): ((...args: unknown[]) => unknown) => new Function(...parts) as never;

/** Whether code may be generated here. It asks once, since a browser reports each refusal. */
export function canGenerateCode(): boolean {
  try {
    return (isAllowed ??= !!makeFunction(""));
  } catch {
    return (isAllowed = false);
  }
}

/** The names and the constants of one piece of generated code. */
export class Source {
  readonly #constants = new Map<unknown, string>();
  #names = 0;

  /** A new variable or label. */
  name(stem: string): string {
    return stem + this.#names++;
  }

  /** A name for any value. V8 treats it as a constant, and so inlines a third party's test just as it does ours. */
  constant(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, this.name("k"));
    return this.#constants.get(value)!;
  }

  /** A property key. Users' text gets into the source only as JSON. */
  key(key: string | symbol): string {
    return typeof key === "string" ? JSON.stringify(key) : this.constant(key);
  }

  /** Runs `body`, which can use the constants and the exports of runtime.ts, and gives what it returns. */
  link<T>(body: string): T {
    const names = [...this.#constants.values()].join(", ");
    // V8 shares compiled code between equal sources, and then no longer treats their constants as such.
    const unique = `// ${linked++}`;
    const head = `"use strict"; const { ${Object.keys(runtime).join(", ")} } = runtime, [${names}] = constants;`;
    return makeFunction(
      "runtime",
      "constants",
      `${unique}\n${head}\n${body}`,
    )(runtime, [...this.#constants.keys()]) as T;
  }
}

import { defineFactory, type Rules } from "@inv/protocol";
import type { Pipe } from "./pipe-type.js";

/**
 * A list in which TypeScript knows what each callback is given: what the rules before it make, and never a missing
 * value. It takes sixteen steps, and a `pipe` among them goes on from the type so far.
 * @example pipe(required, isString, transform((text) => text.split(",")), tester((list) => list.length > 1))
 */
export const pipe = /* @__PURE__ */ defineFactory(
  "pipe(...rules)",
  Infinity,
  (...steps: Rules[]) => steps,
) as unknown as Pipe & { readonly usage: string };

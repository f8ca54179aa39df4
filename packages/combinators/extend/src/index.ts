import { defineFactory, ensure, kindOf, printable, writeProperty } from "@inv/protocol";
import type { CombinatorDefinition, Loose, Rules } from "@inv/protocol";
import { reshape, type ShapeParts } from "@inv/reshape";
import type { Extended } from "./extended-type.js";
import { keepingMode } from "./keeping-mode.js";

export type { Extended };

/** Whether a wrapper does more than to set a mode, which `keepingMode` sees to. */
const checksMore = ({ build }: CombinatorDefinition): boolean => build.flow?.kind !== "same";

function refuseLosses(shape: ShapeParts, more: ShapeParts): void {
  const isLost = (rule: Loose): boolean => !rule?.meta?.annotation && !shape.others.includes(rule);
  for (const lost of [...more.wrappers.filter(checksMore), ...more.others.filter(isLost)]) {
    const name = kindOf(lost) ? printable(lost.code ?? lost.usage) : `${typeof lost} rule`;
    ensure(
      false,
      `extend(shape, more) takes only the keys of more, and would lose its ${name}; put that around the result, or swap the two shapes`,
    );
  }
}

/**
 * Gives rules with the keys of both shapes. Those of `more` win, and the wrappers and the list of `shape` stay.
 * @example const admin = extend(user, { level: [required, isInteger] })
 */
export const extend = /* @__PURE__ */ defineFactory(
  "extend(shape, more)",
  2,
  <const Shape extends Rules, const More extends Rules>(shape: Shape, more: More): Extended<Shape, More> =>
    reshape(shape, "The first argument of extend(shape, more)", (first) => {
      const literal = { ...first.literal };
      reshape(more, "The second argument of extend(shape, more)", (second) => {
        refuseLosses(first, second);
        const keep = keepingMode(second.mode, first.mode);
        for (const key of second.keys) writeProperty(literal, key, keep(second.literal[key]!));
        return literal;
      });
      return literal;
    }) as never,
);

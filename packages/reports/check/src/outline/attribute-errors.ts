import type { PathSegment, ValidationError } from "@inv/protocol";
import { traitsOf } from "./titles.js";
import type { Frame } from "../trace/trace.js";

export interface Attribution {
  /** The failed frames that are to blame, each with its path from the frame that ran it. Others were discarded. */
  readonly blamed: Map<Frame, readonly PathSegment[]>;
  /** The errors that no frame below accounts for. */
  readonly own: readonly ValidationError[];
}

/** Works out which of a frame's errors came from the frames that it started. */
export function attributeErrors(frame: Frame): Attribution {
  const { errors } = frame;
  const failed = frame.frames.filter((below) => below.errors.length);
  const blamed = new Map<Frame, readonly PathSegment[]>();
  if (!failed.length) return { blamed, own: errors };
  const here = frame.path.length;
  const own = new Set(errors);

  if (traitsOf(frame.plan)?.meta?.easy) {
    // An easy combinator reports copies, perhaps at longer paths, so they are known by what they say and their order.
    let next = 0;
    for (const below of failed) {
      const copies = errors.slice(next, next + below.errors.length);
      if (!below.errors.every(({ message }, index) => message === copies[index]?.message)) continue;
      next += copies.length;
      for (const copy of copies) own.delete(copy);
      const { path } = copies[0]!;
      blamed.set(below, path.slice(here, path.length - (below.errors[0]!.path.length - below.path.length)));
    }
  } else {
    for (const below of failed) {
      if (below.errors.filter((error) => own.delete(error)).length) blamed.set(below, below.path.slice(here));
    }
  }
  return { blamed, own: errors.filter((error) => own.has(error)) };
}

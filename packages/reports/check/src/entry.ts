import { formatPath, type PathSegment, type ValidationError } from "@inv/protocol";

export type CheckStatus = "satisfied" | "violated" | "unchecked";

/** One line of a report, and what stands under it. */
export interface Entry {
  /** Its path from the entry above. */
  readonly label: readonly PathSegment[];
  readonly text: string;
  readonly status: CheckStatus;
  /** What the rule itself found wrong, as opposed to its children. */
  readonly message?: string | undefined;
  /** The warning that this line is. Its message is the text, and its status is `"satisfied"`. */
  readonly warning?: ValidationError | undefined;
  readonly description?: string | undefined;
  /** The text is a title that the rule's author gave it. */
  readonly isTitled?: boolean | undefined;
  /** How the children decide it. The sub-errors of an unknown rule have no mode. */
  readonly mode?: "all" | "any" | undefined;
  readonly children: readonly Entry[];
}

const MAX_LABEL_SEGMENTS = 12;

export const isViolated = (entry: Entry): boolean => entry.status === "violated";

export const warns = (entry: Entry): boolean => !!entry.warning || entry.children.some(warns);

/** Whether a reader must see it. */
export const isNotable = (entry: Entry): boolean => isViolated(entry) || warns(entry);

/** An entry's title, after its path. */
export function labelled({ label, text }: Entry): string {
  if (!label.length) return text;
  if (label.length <= MAX_LABEL_SEGMENTS) return `${formatPath(label)}: ${text}`;
  return `${formatPath(label.slice(0, 3))} -> (${label.length - 6} more) -> ${formatPath(label.slice(-3))}: ${text}`;
}

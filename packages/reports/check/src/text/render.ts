import { escapeText } from "@inv/protocol";
import { isNotable, isViolated, labelled, warns, type Entry } from "../entry.js";
import { wrapText } from "./wrap-text.js";

export interface Look {
  readonly width: number;
  readonly colour: boolean;
}

/** A piece of a report before it is wrapped. One with no text is a blank line. */
interface Line {
  readonly level: number;
  readonly text: string;
  readonly status?: keyof typeof STATUSES;
  readonly isFaint?: boolean;
}

const STATUSES = {
  satisfied: { mark: "✔", verdict: "satisfied", colour: 32 },
  violated: { mark: "⨯", verdict: "not satisfied", colour: 31 },
  unchecked: { mark: "?", verdict: "not checked", colour: 33 },
  warned: { mark: "⚠", verdict: "satisfied, with a warning", colour: 33 },
} as const;

const HEADINGS = {
  all: "All invariants listed below should be satisfied:",
  any: "At least one invariant listed below should be satisfied:",
} as const;

const FAINT = 2;
const BLANK: Line = { level: 0, text: "" };
/** How many failed or warning parts the text shows under one entry. The report's `children` has them all. */
const MAX_PARTS_SHOWN = 50;
/** Indentation stops growing where it would leave text less room than this. */
const MIN_COLUMNS = 20;

const statusOf = (entry: Entry): keyof typeof STATUSES => (entry.warning ? "warned" : entry.status);

/** The warnings under a rule that passed. A line between them and it is shown only if its author gave it a title. */
const warningsUnder = ({ children }: Entry): Entry[] =>
  children.filter(warns).flatMap((child) => {
    if (child.warning || child.isTitled) return child;
    return warningsUnder(child).map((below) => ({ ...below, label: [...child.label, ...below.label] }));
  });

/** The paragraphs that say what is wrong and how to mend it. A message that only repeats the title is left out. */
function explanation({ text, message, description }: Entry, level: number): Line[] {
  const lines: Line[] = [];
  if (message && message !== text && message !== `Must satisfy: ${text}`) {
    lines.push(BLANK, { level, text: message }, BLANK);
  }
  if (description) {
    const paragraph = description.split(/\r?\n/).map((line) => ({ level, text: line, isFaint: true }));
    lines.push(BLANK, ...paragraph, BLANK);
  }
  return lines;
}

function checklist(entries: readonly Entry[], level: number): Line[] {
  const parts = entries.filter((entry) => isNotable(entry) && entry.label.length);
  // The last is always shown, since it tells when a limit ended the run.
  const hidden = new Set(parts.length > MAX_PARTS_SHOWN + 1 ? parts.slice(MAX_PARTS_SHOWN - 1, -1) : []);
  return entries.flatMap((entry): Line[] => {
    if (!hidden.has(entry)) return linesOf(entry, level);
    return entry === parts[MAX_PARTS_SHOWN - 1] ? [{ level, text: `… ${hidden.size} more`, isFaint: true }] : [];
  });
}

function linesOf(entry: Entry, level: number): Line[] {
  const line: Line = { level, text: labelled(entry), status: statusOf(entry) };
  if (!isViolated(entry)) {
    const warnings = warningsUnder(entry);
    return warnings.length ? [line, BLANK, ...checklist(warnings, level + 1), BLANK] : [line];
  }
  const lines = [line, ...explanation(entry, level + 1)];
  if (!entry.children.length) return lines;
  const heading = entry.isTitled && entry.mode ? [{ level: level + 1, text: HEADINGS[entry.mode] }, BLANK] : [];
  return [...lines, BLANK, ...heading, ...checklist(entry.children, level + 1), BLANK];
}

function draw({ level, text, status, isFaint }: Line, { width, colour }: Look): string {
  if (!text) return "";
  const paint = (code: number, piece: string): string => (colour ? `\u001b[${code}m${piece}\u001b[0m` : piece);
  const indent = " ".repeat(Math.max(0, Math.min(level * 4, width - MIN_COLUMNS)));
  const pieces = wrapText(escapeText(text), Math.max(1, width - indent.length - (status ? 2 : 0)));
  return pieces
    .map((piece, index) => {
      if (!status) return indent + (isFaint ? paint(FAINT, piece) : piece);
      const { mark, colour: code } = STATUSES[status];
      return `${indent}${index ? " " : paint(code, mark)} ${status === "violated" ? paint(code, piece) : piece}`;
    })
    .join("\n");
}

/** The report on an entry. Only what failed or warned is explained. */
export function render(entry: Entry, look: Look): string {
  const { children, mode } = entry;
  const status = statusOf(entry);
  const heading = children.length && mode && HEADINGS[mode];
  const title = heading && !entry.isTitled ? labelled(entry).replace(/:$/, "") : labelled(entry);
  const lines: Line[] = [{ level: 0, text: `Invariant ${STATUSES[status].verdict}: ${title}`, status }];
  if (status === "violated") {
    lines.push(...explanation(entry, 0));
    if (heading) lines.push({ level: 0, text: heading });
  }
  return [...lines, BLANK, ...checklist(status === "violated" ? children : warningsUnder(entry), 0)]
    .filter((line, index, all) => line.text || all[index + 1]?.text)
    .map((line) => draw(line, look))
    .join("\n");
}

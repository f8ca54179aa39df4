import type { Result } from "@inv/core";
import type { ValidationError } from "@inv/protocol";
import { labelled, type CheckStatus, type Entry } from "./entry.js";
import { render, type Look } from "./text/render.js";

/** What holds, what does not, and what was never reached. `console.log` shows it as text. */
export interface CheckReport {
  /** Whether the status is `"satisfied"`. */
  readonly ok: boolean;
  readonly title: string;
  readonly status: CheckStatus;
  /** What is wrong, if it is violated: the message of its own failure, or else of the first below it. */
  readonly message: string | undefined;
  /** The message of the warning that this line is. Its status is `"satisfied"`, and its mark ⚠. */
  readonly warning?: string;
  readonly description?: string;
  readonly children: readonly CheckReport[];
  /** The report as text, with no colour and no wrapping. */
  toString(): string;
}

/** The report on a whole run. */
export interface RootReport extends CheckReport {
  /** The errors as `tryValidate` gives them, with their codes and whole paths. They are left out of JSON. */
  readonly errors: readonly ValidationError[];
  /** The warnings likewise, only if there are some. */
  readonly warnings?: readonly ValidationError[];
}

interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    readonly stdout?: Stream;
    readonly stderr?: Stream;
  };
}

interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** The console says whether the stream that it writes to takes colour, but not how wide that stream is. */
function consoleLook(takesColour: boolean | undefined): Look {
  const { process } = globalThis as Host;
  const { FORCE_COLOR, NO_COLOR } = process?.env ?? {};
  const terminal = [process?.stdout, process?.stderr].find((stream) => stream?.isTTY);
  return {
    width: process?.stdout?.columns || (takesColour && terminal?.columns) || Infinity,
    colour: !!takesColour && (FORCE_COLOR !== undefined || (!!terminal && !NO_COLOR)),
  };
}

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

class Report implements CheckReport {
  readonly ok: boolean;
  readonly title: string;
  readonly status: CheckStatus;
  readonly message: string | undefined;
  declare readonly warning?: string;
  declare readonly description?: string;
  readonly children: readonly CheckReport[];
  readonly #entry: Entry;

  constructor(entry: Entry) {
    this.#entry = entry;
    this.ok = entry.status === "satisfied";
    this.title = labelled(entry);
    this.status = entry.status;
    this.children = entry.children.map((child) => new Report(child));
    if (entry.status === "violated") {
      this.message = entry.message ?? this.children.find(({ status }) => status === "violated")?.message;
    }
    if (entry.warning) this.warning = entry.text;
    if (entry.description !== undefined) this.description = entry.description;
  }

  toString(): string {
    return render(this.#entry, { width: Infinity, colour: false });
  }

  [INSPECT](_depth: number, options?: { readonly colors?: boolean }): string {
    return render(this.#entry, consoleLook(options?.colors));
  }
}

export function reportOn(entry: Entry, { errors = [], warnings }: Result<unknown>): RootReport {
  const hidden = { errors: { value: errors }, ...(warnings && { warnings: { value: warnings } }) };
  return Object.defineProperties(new Report(entry), hidden) as Report & RootReport;
}

import type { ValidationError } from "@inv/protocol";
import type { CheckStatus, Entry } from "./outline.js";
import { labelled, render, type Look } from "./render.js";

/** What holds, what does not, and what was never reached. `console.log` shows it as text. */
export interface CheckReport {
  /** Whether the status is `"satisfied"`. */
  readonly ok: boolean;
  readonly title: string;
  readonly status: CheckStatus;
  /** What is wrong, if it is violated: the message of its own failure, or else of the first below it. */
  readonly message: string | undefined;
  readonly description?: string;
  readonly children: readonly CheckReport[];
  /** The report as text, with no colour and no wrapping. */
  toString(): string;
}

/** The report on a whole run. */
export interface RootReport extends CheckReport {
  /** The errors as `tryValidate` gives them, with their codes and whole paths. They are left out of JSON. */
  readonly errors: readonly ValidationError[];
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
  const terminal = [process?.stdout, process?.stderr].find((stream) => stream?.isTTY);
  return {
    width: process?.stdout?.columns || (takesColour && terminal?.columns) || Infinity,
    colour: !!takesColour && !!terminal && !process?.env?.NO_COLOR,
  };
}

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

class Report implements CheckReport {
  readonly ok: boolean;
  readonly title: string;
  readonly status: CheckStatus;
  readonly message: string | undefined;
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
    if (entry.description !== undefined) this.description = entry.description;
  }

  toString(): string {
    return render(this.#entry, { width: Infinity, colour: false });
  }

  [INSPECT](_depth: number, options?: { readonly colors?: boolean }): string {
    return render(this.#entry, consoleLook(options?.colors));
  }
}

export const reportOn = (entry: Entry, errors: readonly ValidationError[]): RootReport =>
  Object.defineProperty(new Report(entry), "errors", { value: errors }) as Report & RootReport;

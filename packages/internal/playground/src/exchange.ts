// What the page and the worker say to one another. It is all plain data, since the person's objects stay in the worker.

export type Source = "rules" | "value";

export interface Request extends Readonly<Record<Source, string>> {
  /** A name that `@inv/locales` exports, or `"en"`. */
  readonly locale: string;
}

/** Why a run gave no views. */
export interface Problem {
  readonly title: string;
  readonly message: string;
  readonly place?: { readonly source: Source; readonly line: number; readonly column?: number };
}

/** Stands in for a view that these rules do not have. */
export interface Unavailable {
  readonly reason: string;
}

export interface Finding {
  readonly path: string;
  readonly message: string;
  readonly code: string;
  readonly below: readonly Finding[];
}

export interface ResultView {
  readonly call: string;
  /** Unset if the value failed. */
  readonly output: string | undefined;
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

export interface ReportLine {
  readonly status: "satisfied" | "violated" | "unchecked" | "warned";
  readonly title: string;
  readonly details: readonly string[];
  readonly below: readonly ReportLine[];
}

export type SchemaMode = "input" | "output" | "strict";

export type SchemaView = { readonly call: string } & ({ readonly json: string; readonly note: string } | Unavailable);

export type Path = readonly (string | number)[];

export type Scalar = string | number | boolean;

interface FormPart {
  readonly path: Path;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

export interface FormField extends FormPart {
  /** `"code"` is for a value that no input can hold, such as a function. */
  readonly control: "text" | "number" | "checkbox" | "select" | "code";
  readonly value: Scalar | undefined;
  readonly choices: readonly Scalar[];
  readonly isRequired: boolean;
  /** The output as code, where the rules changed the value. */
  readonly becomes: string | undefined;
}

export interface FormGroup extends FormPart {
  readonly parts: readonly FormNode[];
  /** For a list that may grow and shrink: the code of a blank item. */
  readonly newItem: string | undefined;
  /** How many parts are not drawn, to keep the page quick. */
  readonly omitted: number;
}

export type FormNode = FormField | FormGroup;

export interface Views {
  readonly result: ResultView;
  readonly form: FormNode | Unavailable;
  readonly report: ReportLine | Unavailable;
  readonly schemas: Readonly<Record<SchemaMode, SchemaView>>;
}

/** It has neither `views` nor a `problem` if the code exports no rules. */
export interface Answer {
  readonly logs: readonly string[];
  readonly views?: Views;
  readonly problem?: Problem;
}

/** The worker says when it begins, so that the time it took to load is not held against the person's code. */
export type Reply = "started" | Answer;

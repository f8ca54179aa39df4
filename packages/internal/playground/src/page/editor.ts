import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completeFromList,
  ifNotIn,
} from "@codemirror/autocomplete";
import type { Completion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { javascriptLanguage, localCompletionSource } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Problem } from "../exchange.js";
import type { Change } from "./edit-value.js";
import { highlighter } from "./highlight.js";

const NO_COMPLETION_IN = ["String", "TemplateString", "RegExp", "LineComment", "BlockComment"];
const KEYS = ["PropertyName", "PropertyDefinition", "VariableDefinition", "."];

/** The language of the rules: a module, with inv's names offered as one types. */
export const rulesLanguage = (names: readonly Completion[]): Extension => [
  javascriptLanguage,
  autocompletion({
    icons: false,
    override: [ifNotIn([...NO_COMPLETION_IN, ...KEYS], completeFromList(names)), localCompletionSource],
  }),
];

export const valueLanguage: Extension = javascriptLanguage.configure({ top: "SingleExpression" });

/** A code editor. Tab is not bound, so it moves the focus on, as everywhere else on the page. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;

  constructor(parent: HTMLElement, label: string, language: Extension, onChange: () => void) {
    this.#extensions = [
      language,
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      syntaxHighlighting(highlighter),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.#view = new EditorView({ parent });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Starts on another text, with no history. */
  open(text: string): void {
    this.#view.setState(EditorState.create({ doc: text, extensions: this.#extensions }));
  }

  /** Replaces the text, in one step that can be undone. */
  replace(insert: string): void {
    const changes = { from: 0, to: this.#view.state.doc.length, insert };
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  change(changes: Change): void {
    this.#view.dispatch({ changes });
  }

  /** Underlines the place of a problem, or with none clears it. */
  mark(problem: Problem | undefined): void {
    const { state } = this.#view;
    const diagnostics = problem?.place
      ? [{ ...this.#range(problem.place), severity: "error" as const, message: problem.message }]
      : [];
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(place: NonNullable<Problem["place"]>): void {
    this.#view.dispatch({ selection: { anchor: this.#range(place).from }, scrollIntoView: true });
    this.#view.focus();
  }

  #range({ line, column }: NonNullable<Problem["place"]>): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from, to, text } = doc.line(Math.min(line, doc.lines));
    return { from: Math.min(from + (column ?? text.length - text.trimStart().length), to), to };
  }
}

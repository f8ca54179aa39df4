import { javascriptLanguage } from "@codemirror/lang-javascript";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { element } from "./dom.js";

const MAX_HIGHLIGHTED = 50_000;

/** The colours are in the style sheet, where they follow light and dark. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: [tags.string, tags.regexp, tags.escape], class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "code-literal" },
  { tag: tags.comment, class: "code-comment" },
  { tag: tags.definition(tags.propertyName), class: "code-key" },
  { tag: tags.function(tags.variableName), class: "code-call" },
]);

const parser = javascriptLanguage.parser.configure({ top: "SingleExpression" });

/** An expression, coloured as in the editors. */
export function codeBlock(code: string): HTMLElement {
  if (code.length > MAX_HIGHLIGHTED) return element("pre", {}, code);
  const block = element("pre");
  let end = 0;
  const put = (text: string, classes = ""): void => {
    end += text.length;
    const kind = classes === "code-string" && code[end] === ":" ? "code-key" : classes;
    block.append(kind ? element("span", { class: kind }, text) : text);
  };
  highlightCode(code, parser.parse(code), highlighter, put, () => put("\n"));
  return block;
}

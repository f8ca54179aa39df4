import type { Finding, ResultView } from "../../exchange.js";
import { byId, element, fill } from "../dom.js";
import { codeBlock } from "../highlight.js";
import { markedItem, markedList } from "./marks.js";

const findingList = (findings: readonly Finding[], status: "violated" | "warned", lang: string): HTMLElement | false =>
  markedList(findings, ({ path, code, message, below }) =>
    markedItem(
      status,
      element("div", { class: "place" }, element("code", {}, path), element("code", { class: "tag" }, code)),
      element("p", { lang }, message),
      findingList(below, status, lang),
    ),
  );

export function drawResult({ call, output, errors, warnings }: ResultView, locale: string): void {
  fill(byId("result-call"), call);
  fill(
    byId("result"),
    output !== undefined && codeBlock(output),
    findingList(errors, "violated", locale),
    findingList(warnings, "warned", locale),
  );
}

export function drawLogs(logs: readonly string[]): void {
  byId("console").hidden = !logs.length;
  fill(byId("logs"), logs.join("\n"));
}

import type { SchemaView } from "../../exchange.js";
import { byId, element, fill, note } from "../dom.js";
import { codeBlock } from "../highlight.js";

export function drawSchema(view: SchemaView): void {
  const call = element("code", { class: "note" }, view.call);
  fill(byId("schema"), call, ...("json" in view ? [note(view.note), codeBlock(view.json)] : [note(view.reason)]));
}

import type { SchemaView } from "../../exchange.js";
import { byId, fill, note } from "../dom.js";
import { codeBlock } from "../highlight.js";

export function drawSchema(view: SchemaView): void {
  fill(byId("schema-call"), view.call);
  fill(byId("schema"), ...("json" in view ? [note(view.note), codeBlock(view.json)] : [note(view.reason)]));
}

import type { ReportLine } from "../../exchange.js";
import { element } from "../dom.js";

const MARKS = {
  satisfied: ["✔", "Holds"],
  violated: ["⨯", "Fails"],
  unchecked: ["?", "Not reached"],
  warned: ["⚠\uFE0E", "Warning"],
} as const;

const MAX_ITEMS = 100;

/** An item of a list, after the mark of its status. */
export function markedItem(status: ReportLine["status"], ...content: (Node | string | false)[]): HTMLElement {
  const [sign, meaning] = MARKS[status];
  const mark = element("span", { class: "mark", role: "img", "aria-label": meaning }, sign);
  return element("li", { class: status }, mark, element("div", {}, ...content));
}

/** A list of the first items, with a count of the rest. It is `false` if there are none. */
export function markedList<Item>(items: readonly Item[], draw: (item: Item) => HTMLElement): HTMLElement | false {
  const rest = items.length > MAX_ITEMS && element("li", { class: "note" }, `… ${items.length - MAX_ITEMS} more`);
  return items.length > 0 && element("ul", { class: "marked" }, ...items.slice(0, MAX_ITEMS).map(draw), rest);
}

import type { ReportLine, Views } from "../../exchange.js";
import { byId, element, fill, note } from "../dom.js";
import { markedItem, markedList } from "./marks.js";

const lineItem = ({ status, title, details, below }: ReportLine): HTMLElement =>
  markedItem(status, element("p", {}, title), ...details.map(note), markedList(below, lineItem));

export function drawReport(report: Views["report"]): void {
  fill(byId("report"), "reason" in report ? note(report.reason) : markedList([report], lineItem));
}

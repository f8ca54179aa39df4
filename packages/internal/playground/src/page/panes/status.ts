import type { Answer, Problem } from "../../exchange.js";
import { byId, element, fill } from "../dom.js";

const count = ({ length }: readonly unknown[], noun: string): string => `${length} ${noun}${length === 1 ? "" : "s"}`;

function verdictOf({ views, problem }: Answer): [text: string, status: string] {
  if (!views) return problem ? ["Not checked", "unchecked"] : ["No rules", "unchecked"];
  const { errors, warnings } = views.result;
  const verdict = errors.length ? count(errors, "error") : "Valid";
  const status = errors.length ? "violated" : warnings.length ? "warned" : "satisfied";
  return [warnings.length ? `${verdict}, ${count(warnings, "warning")}` : verdict, status];
}

export function drawVerdict(answer: Answer): void {
  const [text, status] = verdictOf(answer);
  const badge = byId("verdict");
  badge.className = `badge ${status}`;
  // A screen reader speaks each change.
  if (badge.textContent !== text) fill(badge, text);
}

export function drawProblem(problem: Problem | undefined, goTo: (place: NonNullable<Problem["place"]>) => void): void {
  if (!problem) return fill(byId("problem"));
  const { title, message, place } = problem;
  const link = place && element("button", { type: "button" }, `Line ${place.line} of the ${place.source}`);
  link?.addEventListener("click", () => goTo(place!));
  fill(byId("problem"), element("strong", {}, title), element("p", {}, message), link);
}

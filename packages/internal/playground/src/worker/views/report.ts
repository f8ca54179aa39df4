import { check, type CheckReport } from "@inv/check";
import type { ReportLine, Unavailable } from "../../exchange.js";
import type { Subject } from "./subject.js";

const warns = (report: CheckReport): boolean => report.warning !== undefined || report.children.some(warns);

/** As in a report's own text, only what failed or warned is explained. The root always lists its children. */
function lineOf(report: CheckReport, isRoot = false): ReportLine {
  const { title, status, message, description, warning, children } = report;
  const isViolated = status === "violated";
  const isOwnMessage = !children.some((child) => child.message === message) && !title.endsWith(message ?? "");
  const details = isViolated ? [isOwnMessage && message !== `Must satisfy: ${title}` && message, description] : [];
  return {
    status: warning === undefined ? status : "warned",
    title,
    details: details.filter((text) => typeof text === "string"),
    below: isRoot || isViolated || warns(report) ? children.map((child) => lineOf(child)) : [],
  };
}

export function reportView({ rules, makeValue, options, waits }: Subject): ReportLine | Unavailable {
  if (waits) return { reason: "A rule returned a promise, and check() does not wait. The result has the verdict." };
  return lineOf(check(rules, makeValue(), options), true);
}

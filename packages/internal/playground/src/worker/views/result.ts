import { formatPath, type ValidationError } from "@inv/protocol";
import type { Finding, ResultView } from "../../exchange.js";
import { show } from "../show.js";
import type { Subject } from "./subject.js";

/** Of the errors inside errors, as a union has them. */
const MAX_DEPTH = 3;

const findings = (errors: readonly ValidationError[] = [], depth = 0): Finding[] =>
  errors.map(({ path, message, code, subErrors }) => ({
    path: depth && !path.length ? "" : formatPath(path),
    message,
    code: String(code),
    below: depth < MAX_DEPTH ? findings(subErrors, depth + 1) : [],
  }));

export const resultView = ({ result, waits }: Subject): ResultView => ({
  call: waits ? "tryValidateAsync()" : "tryValidate()",
  output: result.ok ? show(result.value) : undefined,
  errors: findings(result.errors),
  warnings: findings(result.warnings),
});

import { compile } from "@inv/all";
import { asyncChecksFor, checksFor } from "../inv-rules.js";
import type { Checks } from "../workloads.js";

export const checks: Checks = { ...checksFor((rules) => compile(rules)), ...asyncChecksFor((rules) => compile(rules)) };

import { compile } from "zod";
import type { Checks } from "../workloads.js";
import { checksFor } from "../zod-schemas.js";

export const checks: Checks = checksFor((schema) => compile(schema));

import { config } from "zod";
import type { Checks } from "../workloads.js";
import { checksFor } from "../zod-schemas.js";

config({ jitless: true });

export const checks: Checks = checksFor((schema) => schema);

import type { Checks } from "../workloads.js";
import { checksFor } from "../zod-schemas.js";

// For data, zod is measured at its fastest and with no generated code. This is `z.function` as most people call it.
const { wrapped, boundedWrapped } = checksFor((schema) => schema);

export const checks: Checks = { wrapped, boundedWrapped };

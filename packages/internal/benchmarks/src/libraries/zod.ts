import type { Checks } from "../workloads.js";
import { checksFor } from "../zod-schemas.js";

// For data, zod is measured at its fastest and with no generated code. These are as most people call it.
const { wrapped, boundedWrapped, standard, lookUp, mcp } = checksFor((schema) => schema);

export const checks: Checks = { wrapped, boundedWrapped, standard, lookUp, mcp };

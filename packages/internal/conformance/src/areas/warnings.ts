import type { Area } from "./area.js";

export const warnings: Area = { checks: [], changes: [], wrappers: {} };

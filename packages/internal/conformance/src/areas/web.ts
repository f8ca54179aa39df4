import type { Area } from "./area.js";

export const web: Area = { checks: [], changes: [], wrappers: {} };

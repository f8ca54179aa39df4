import type { Area } from "./area.js";

export const shapes: Area = { checks: [], changes: [], wrappers: {} };

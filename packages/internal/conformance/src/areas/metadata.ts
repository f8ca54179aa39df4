import type { Area } from "./area.js";

export const metadata: Area = { checks: [], changes: [], wrappers: {} };

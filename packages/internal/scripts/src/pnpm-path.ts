import { delimiter, join } from "node:path";
import { ROOT } from "./workspace.js";

/** A `PATH` that has the workspace's own pnpm, which rewrites `workspace:^` ranges as it packs. */
export const PATH_WITH_PNPM = [
  join(ROOT, "packages/internal/scripts/node_modules/.bin"),
  join(ROOT, "node_modules/.bin"),
  process.env.PATH,
].join(delimiter);

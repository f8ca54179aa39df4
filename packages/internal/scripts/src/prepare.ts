// Builds for an install from a git URL. npm runs only `prepare` for that, while pnpm runs `prepack` as well. So a
// checkout that pnpm installed skips this, and its everyday installs stay quick.
import { existsSync } from "node:fs";

if (!existsSync("node_modules/.pnpm")) await import("./build.js");

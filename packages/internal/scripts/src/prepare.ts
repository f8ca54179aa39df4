// Builds for an install from a git URL. npm runs only `prepare` for that, while pnpm runs `prepack` as well. So a
// checkout that pnpm installed skips this, and its everyday installs stay quick.
// Both scripts use `node --import tsx`: the tsx command opens a socket, whose path is too long inside pnpm's store.
import { existsSync } from "node:fs";

if (!existsSync("node_modules/.pnpm")) await import("./build.js");

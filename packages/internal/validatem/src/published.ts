import { createRequire } from "node:module";
import type { Loose } from "@inv/protocol";

const require = createRequire(import.meta.url);

/** A published `@validatem/*` package. They have no types. */
export const published = (name: string): Loose => require(`@validatem/${name}`);

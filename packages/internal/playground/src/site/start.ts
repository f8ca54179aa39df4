// What `npm run playground` runs.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readCommandLine } from "../../../scripts/src/command-line.js";
import { buildSite } from "./build.js";
import { serve } from "./serve.js";

// A browser keeps the person's drafts by port, so it is the same each time.
const DEFAULT_PORT = "4680";

const USAGE = `Usage: npm run playground -- [--port N | --out DIR]

  --port N    Serves the page on this port of 127.0.0.1: ${DEFAULT_PORT} by default, and with 0 any that is free
  --out DIR   Writes the page's files there instead, for any static host`;

const { values } = readCommandLine(USAGE, {
  options: { port: { type: "string", default: DEFAULT_PORT }, out: { type: "string" } },
});

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) fail(`--port must be from 0 to 65535.\n\n${USAGE}`);

const site = await buildSite();

if (values.out === undefined) {
  const { url } = await serve(site, Number(values.port)).catch(({ code }: NodeJS.ErrnoException) =>
    fail(`Cannot serve on port ${values.port} (${code}). Choose another, as in: npm run playground -- --port 0`),
  );
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
} else {
  // npm runs scripts in the project's root, and notes where it was called from.
  const directory = resolve(process.env.INIT_CWD ?? "", values.out);
  mkdirSync(directory, { recursive: true });
  for (const [name, text] of site) writeFileSync(join(directory, name), text);
  console.log(`Wrote the playground to ${directory}`);
}

// Runs the checks in whatever runtime loads this, and prints one line of JSON.
/* global console */
import { takeAttempts } from "./watch-code-generation.js";

// Imported late, so that what the packages do as they load is watched too.
const { checks, isCompiled } = await import("./checks.js");
const generatesCode = takeAttempts() ? ["import"] : [];

const results = {};
for (const [area, check] of Object.entries(checks)) {
  try {
    await check();
    results[area] = "passed";
  } catch (error) {
    results[area] = `${error}\n${error?.stack}`;
  }
  if (takeAttempts()) generatesCode.push(area);
}

const { Bun, Deno, process, navigator } = globalThis;
const runtime = Bun
  ? `Bun ${Bun.version}`
  : Deno
    ? `Deno ${Deno.version.deno}`
    : process
      ? `Node ${process.versions.node}`
      : navigator.userAgent;
console.log(JSON.stringify({ runtime, results, compiled: isCompiled(), generatesCode }));

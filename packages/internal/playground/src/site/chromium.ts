import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

// The resolver rule keeps the browser's own traffic on this machine.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function findChromium(): string {
  const onPath = process.env.PATH!.split(delimiter).map((entry) => join(entry, "chromium"));
  const path = process.env.CHROMIUM || onPath.find((file) => existsSync(file));
  if (!path) throw new Error("Install chromium, or set CHROMIUM to its path");
  return path;
}

export const launchChromium = (): Promise<Browser> => chromium.launch({ executablePath: findChromium(), args: FLAGS });

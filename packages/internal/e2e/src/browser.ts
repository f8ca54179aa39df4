import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>';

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

/** Runs a script on a page that is served on loopback under this policy, and gives the first thing that it logs. */
export async function runInChromium(script: string, policy: string): Promise<string> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/main.js" ? ["text/javascript", script] : ["text/html", PAGE];
    response.writeHead(200, { "content-type": type, "content-security-policy": policy }).end(body);
  });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const page = await browser.newPage();
    return await new Promise((resolve, reject) => {
      page.on("console", (entry) => entry.type() === "log" && resolve(entry.text()));
      page.on("pageerror", reject).on("crash", () => reject(new Error("The page crashed")));
      page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`).catch(reject);
    });
  } finally {
    await browser.close();
    server.close();
  }
}

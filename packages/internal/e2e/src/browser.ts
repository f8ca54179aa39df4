import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { launchChromium } from "../../playground/src/site/chromium.js";

const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/main.js"></script>';

/** Runs a script on a page that is served on loopback under this policy, and gives the first thing that it logs. */
export async function runInChromium(script: string, policy: string): Promise<string> {
  const browser = await launchChromium();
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

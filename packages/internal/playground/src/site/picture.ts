// Takes the README's picture of the playground.
import { join } from "node:path";
import { launchChromium } from "./chromium.js";
import { ROOT } from "../../../scripts/src/workspace.js";
import { buildSite } from "./build.js";
import { serve } from "./serve.js";

const PICTURE = "docs/playground.png";

const site = await buildSite();
const browser = await launchChromium();
const { server, url } = await serve(site, 0);
try {
  const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, colorScheme: "light" });
  await page.goto(url);
  await page.locator("#form input").first().waitFor();
  await page.screenshot({ path: join(ROOT, PICTURE) });
  console.log(`Wrote ${PICTURE}`);
} finally {
  await browser.close();
  server.close();
}

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../playground/src/site/chromium.js";

const cwd = fileURLToPath(new URL("../../../../", import.meta.url));
const START = ["--import", "tsx", "packages/internal/service/src/start.ts"];

let service;
let browser;
let address;

beforeAll(async () => {
  const env = { ...process.env, PORT: "0", MAX_PHOTO_BYTES: "100" };
  service = spawn(process.execPath, START, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  const [first] = await Promise.race([once(service.stdout, "data"), once(service, "exit")]);
  address = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(first))?.[0];
  if (!address) throw new Error(`The service did not start: ${first}`);
  browser = await launchChromium();
});

afterAll(async () => {
  service?.kill();
  await browser?.close();
});

/** Fills in the form as a visitor with this language would, and gives the status and the body of the answer. */
async function submit(locale, fill) {
  const page = await browser.newPage({ locale });
  await page.goto(address);
  await fill(page);
  const [response] = await Promise.all([
    page.waitForResponse("**/signup"),
    page.getByRole("button", { name: "Join" }).click(),
  ]);
  return [response.status(), await response.json()];
}

const photo = (size) => ({ name: "me.png", mimeType: "image/png", buffer: Buffer.alloc(size) });

test("an untouched file input, an unticked box and a blank group are missing", async () => {
  const answer = await submit("en-GB", async (page) => {
    await page.getByLabel("Name").fill("Ada");
    await page.getByLabel("E-mail").fill("Ada@Example.com");
    await page.getByLabel("Chess").check();
  });
  expect(answer).toStrictEqual([
    201,
    {
      id: expect.any(String),
      name: "Ada",
      email: "ada@example.com",
      plan: "free",
      topics: ["chess"],
      newsletter: false,
    },
  ]);
});

test("a form that is filled in gives its file, its boxes and its group", async () => {
  const answer = await submit("en-GB", async (page) => {
    await page.getByLabel("Name").fill("Zoë");
    await page.getByLabel("E-mail").fill("zoe@example.com");
    await page.getByLabel("City").fill("Köln");
    for (const box of ["Go", "Poker", "Newsletter"]) await page.getByLabel(box).check();
    await page.getByLabel("Photo").setInputFiles(photo(100));
  });
  expect(answer).toMatchObject([
    201,
    { name: "Zoë", address: { city: "Köln" }, topics: ["go", "poker"], newsletter: true, photoBytes: 100 },
  ]);
});

test("errors come by field, in the browser's language", async () => {
  const body = JSON.stringify({ name: "Kim", email: "kim@example.com" });
  expect((await fetch(`${address}members`, { method: "POST", body })).status).toBe(201);
  const answer = await submit("de-DE", async (page) => {
    await page.getByLabel("E-mail").fill("kim@example.com");
    await page.getByLabel("Photo").setInputFiles(photo(101));
  });
  expect(answer).toEqual([
    422,
    {
      name: ["Pflichtangabe fehlt"],
      email: ["Darf keinem anderen Mitglied gehören"],
      photo: ["Die Datei darf höchstens 100 Byte groß sein"],
    },
  ]);
});

test("a bad variable stops the service, and is named", () => {
  const { status, stderr } = spawnSync(process.execPath, START, {
    cwd,
    env: { ...process.env, PORT: "80a" },
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining("At PORT: Must be a number")]);
});

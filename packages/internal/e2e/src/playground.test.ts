import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { launchChromium } from "../../playground/src/site/chromium.js";
import { ROOT } from "../../scripts/src/workspace.js";

const start = (...options) =>
  spawn(process.execPath, ["--import", "tsx", "packages/internal/playground/src/site/start.ts", ...options], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
  });

let server, url, browser, page, requests, pageErrors;

beforeAll(async () => {
  server = start("--port", "0");
  const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  url = /http:\S+/.exec(String(printed))[0];
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.kill();
});

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
  [requests, pageErrors] = [[], []];
  page.context().on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => pageErrors.push(error));
  await page.goto(url);
  await settled();
});

afterEach(async () => {
  await page.close();
  expect(pageErrors).toEqual([]);
  expect(requests).toContain(`${url}main.js`);
  expect(requests.filter((address) => !/^(blob:)?(http:\/\/127\.0\.0\.1:\d+\/|file:|null)/.test(address))).toEqual([]);
});

const settled = () => page.locator('main[aria-busy="false"]').waitFor();
const editor = (name) => page.getByRole("textbox", { name, exact: true });
const textOf = async (name) => (await editor(name).locator(".cm-line").allTextContents()).join("\n");
const field = (name) => page.locator(`#form [name="${name}"]`);

async function shown(id) {
  await settled();
  return page.locator(`#${id}`).innerText();
}

async function write(name, text) {
  await editor(name).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

async function enter(rules, value) {
  await write("Value", value);
  await write("Rules", `export default ${rules}`);
  await settled();
}

test("editing the rules or the value changes every view", async () => {
  await enter('{ age: [required, invariant("Is of age", [isInteger, min(18)])] }', '{ age: "old" }');
  expect(await shown("verdict")).toBe("1 error");
  expect(await shown("result")).toMatch(/age\s+isInteger\s+Must be an integer/);
  expect(await shown("report")).toMatch(/⨯\s+age: Is of age\s+⨯\s+Must be an integer\s+\?\s+Must be at least 18/);
  expect(await shown("schema")).toMatch(/Exact:[^]*"minimum": 18/);
  expect(await field("age").inputValue()).toBe("old");

  await write("Value", "{ age: 20 }");
  expect([await shown("verdict"), await shown("result")]).toEqual(["Valid", "{ age: 20 }"]);

  await write("Rules", "export default { age: [toNumber, warn(min(21))], role: defaultTo('user') }");
  expect(await shown("verdict")).toBe("Valid, 1 warning");
  expect(await shown("result")).toMatch(/^{ age: 20, role: "user" }\s+⚠[^]*Must be at least 21/);
  expect(await shown("report")).toMatch(/⚠\S*\s+age: Must be at least 21/);
  expect(await shown("schema")).toContain("toJsonSchema(rules, { exact: false })");
  await page.getByLabel("Kind of schema").selectOption("output");
  expect(await shown("schema")).toContain('"required": ["role"]');
});

test("filling in the form changes the value, and keeps the rest of its text", async () => {
  await enter(
    '{ name: [required, isString], price: isNumber, size: oneOf(["S", "M"]), gift: isBoolean, tags: arrayOf(isString) }',
    '{ /* mine */ tags: ["old"] }',
  );
  expect(await shown("form")).toContain("Required value is missing");

  // Each key waits for its run, so the form is drawn again under the person's hands.
  for (const [name, text] of Object.entries({ name: 'A "b"', price: "1.5" })) {
    await field(name).focus();
    for (const key of text) await page.keyboard.type(key).then(settled);
  }
  await field("size").selectOption("M");
  await field("gift").check();
  await page.getByRole("button", { name: "Add an item to tags" }).click();
  await field("tags.1").fill("new");
  await page.getByRole("button", { name: "Remove tags.0" }).click();

  expect(await shown("verdict")).toBe("Valid");
  expect(await textOf("Value")).toBe(
    '{ /* mine */ tags: ["new"], name: "A \\"b\\"", price: 1.5, size: "M", gift: true }',
  );
  expect(await field("tags.0").inputValue()).toBe("new");
});

test("a number that is typed anew stays a number, where no rule says that it is one", async () => {
  await enter("{ n: tester((n) => n === 42) }", "{ n: 1 }");
  await field("n").press("End");
  for (const key of ["Backspace", "4", "2"]) await page.keyboard.press(key).then(settled);
  expect(await textOf("Value")).toBe("{ n: 42 }");
});

test("the form of rules that wait can be filled in too", async () => {
  await page.getByRole("radio", { name: "Async" }).check();
  expect(await shown("form")).toContain("Must be free");
  await field("user").fill("Linus");
  expect(await shown("result")).toBe('{ user: "linus", invitedBy: "grace" }');
});

test("a locale rewords the result, the form and the report", async () => {
  await enter("{ name: required }", "{}");
  const menu = page.getByLabel("Messages in");
  const offered = await menu.locator("option").evaluateAll((options) => options.map(({ value }) => value));
  expect(offered).toEqual(["en", "de", "es", "fr", "it", "ja", "pt", "ru", "zh"]);
  for (const [label, message] of Object.entries({ Deutsch: "Pflichtangabe fehlt", 日本語: "必須の値がありません" })) {
    await menu.selectOption({ label });
    for (const id of ["result", "form", "report"]) expect(await shown(id)).toContain(message);
  }
});

test("an endless loop is stopped, by the clock or by hand, and no text is lost", async () => {
  await enter("() => { while (true); }", "1");
  expect(await shown("problem")).toMatch(/^Stopped\s+The code did not finish in 3 seconds/);
  expect([await textOf("Rules"), await textOf("Value")]).toEqual(["export default () => { while (true); }", "1"]);

  await write("Value", "2");
  await page.getByRole("button", { name: "Stop running" }).click();
  expect(await shown("problem")).toContain("You stopped the code");

  await write("Rules", "export default isNumber");
  expect([await shown("problem"), await shown("result")]).toEqual(["", "2"]);
});

test("a syntax error names its line, and the text outlasts a reload and another example", async () => {
  const broken = "// mine\nexport default { a: ] }";
  await write("Rules", broken);
  expect(await shown("problem")).toMatch(/^Syntax error\s+Unexpected token\s+Line 2 of the rules$/);
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("] }");

  await page.reload();
  await page.getByRole("radio", { name: "Library" }).check();
  expect(await shown("logs")).toContain("Invalid arguments to connect():");
  await page.getByRole("radio", { name: "Application" }).check();
  expect(await textOf("Rules")).toBe(broken);

  await page.getByRole("button", { name: "Reset example" }).click();
  expect(await shown("verdict")).toBe("2 errors, 1 warning");
  await editor("Rules").press("ControlOrMeta+Z");
  expect(await textOf("Rules")).toBe(broken);
});

test("HTML in a key, a message, a value or an exception is shown as text", async () => {
  const html = "<img src=x onerror=document.title=1>";
  const planted = () => page.locator('img[src="x"]').count();
  await enter(`(console.log("${html}"), { "${html}": minLength(99, "${html}") })`, `{ "${html}": "${html}" }`);
  for (const id of ["result", "form", "report", "schema", "logs"]) expect(await shown(id)).toContain(html);
  expect(await planted()).toBe(0);

  await page.getByRole("textbox", { name: html }).fill(html.repeat(3));
  expect(await shown("result")).toContain(`"${html}": "${html.repeat(3)}"`);
  expect(await planted()).toBe(0);

  await write("Rules", `throw new Error("${html}")`);
  expect(await shown("problem")).toContain(html);
  expect([await planted(), await page.title()]).toEqual([0, "inv playground"]);
});

test("the person's code can make no request", async () => {
  let heard = 0;
  const other = createServer((_, response) => response.end(String(++heard)));
  await once(other.listen(0, "127.0.0.1"), "listening");
  try {
    await write("Rules", `await fetch("http://127.0.0.1:${other.address().port}/", { mode: "no-cors" })`);
    expect([await shown("problem"), heard]).toEqual([expect.stringContaining("Failed to fetch"), 0]);
  } finally {
    other.close();
  }
});

test("the keyboard reaches every pane, and Tab leaves an editor as it was", async () => {
  const before = [await textOf("Rules"), await textOf("Value")];
  const panes = new Set();
  for (let step = 0; step < 15; step++) {
    await page.keyboard.press("Tab");
    panes.add(await page.evaluate(() => document.activeElement.closest("section")?.querySelector("h2").textContent));
  }
  expect([...panes]).toEqual([undefined, "Rules", "Value", "Result", "Form", "Report", "JSON Schema"]);
  expect([await textOf("Rules"), await textOf("Value")]).toEqual(before);

  await page.getByRole("radio", { name: "Application" }).press("ArrowRight");
  expect(await shown("result")).toContain("did you mean 'timeout'?");
});

test("no example is wider than a narrow screen", async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const radio of await page.getByRole("radio").all()) {
    await radio.check();
    await settled();
    const tooWide = await page.$$eval("html, .pane, .body:not(#schema)", (all) =>
      all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.id || box.tagName),
    );
    expect(tooWide).toEqual([]);
  }
});

test("the page that --out writes needs no server", async () => {
  const directory = mkdtempSync(join(tmpdir(), "inv-playground-"));
  try {
    expect((await once(start("--out", directory), "exit"))[0]).toBe(0);
    await page.goto(pathToFileURL(join(directory, "index.html")).href);
    expect(await shown("verdict")).toBe("2 errors, 1 warning");
  } finally {
    rmSync(directory, { recursive: true });
  }
});

import { readFile } from "node:fs/promises";
import { errorsByField, tryValidate, tryValidateAsync } from "@inv/all";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { languageDetector } from "hono/language";
import { config } from "./config.js";
import { members } from "./database.js";
import { catalogs } from "./messages.js";
import { changes, newMember, search, signup } from "./rules.js";

export const app = new Hono()
  .use(bodyLimit({ maxSize: config.MAX_PHOTO_BYTES + 100_000 }))
  .use(
    languageDetector({
      supportedLanguages: Object.keys(catalogs),
      fallbackLanguage: "en",
      order: ["header"],
      caches: false,
    }),
  )

  .get("/", async (c) => c.html(await readFile(new URL("signup.html", import.meta.url), "utf8")))

  .get("/members", (c) => {
    const result = tryValidate(new URL(c.req.url).searchParams, search, { messages: catalogs[c.var.language] });
    if (!result.ok) return c.json(errorsByField(result.errors), 422);
    const { topic, limit } = result.value;
    return c.json(
      [...members.values()].filter(({ topics }) => topic.every((each) => topics.includes(each))).slice(0, limit),
    );
  })

  .post("/members", async (c) => {
    const result = await tryValidateAsync(await c.req.text(), newMember, { messages: catalogs[c.var.language] });
    if (!result.ok) return c.json(errorsByField(result.errors), 422);
    const id = crypto.randomUUID();
    members.set(id, result.value);
    return c.json({ id, ...result.value }, 201);
  })

  .patch("/members/:id", async (c) => {
    const id = c.req.param("id");
    const member = members.get(id);
    if (!member) return c.notFound();
    const result = await tryValidateAsync(await c.req.text(), changes, {
      messages: catalogs[c.var.language],
      data: id,
    });
    if (!result.ok) return c.json(errorsByField(result.errors), 422);
    return c.json({ id, ...Object.assign(member, result.value) });
  })

  .post("/signup", async (c) => {
    // A body that cannot be parsed counts as missing.
    const form = await c.req.formData().catch(() => undefined);
    const result = await tryValidateAsync(form, signup, { messages: catalogs[c.var.language] });
    if (!result.ok) return c.json(errorsByField(result.errors), 422);
    const { photo, ...fields } = result.value;
    const id = crypto.randomUUID();
    members.set(id, { ...fields, photoBytes: photo?.size });
    return c.json({ id, ...members.get(id) }, 201);
  });

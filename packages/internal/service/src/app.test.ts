import { beforeEach, expect, test } from "vitest";
import { app } from "./app.js";
import { members } from "./database.js";

beforeEach(() => members.clear());

async function send(method, path, body?, language = "en") {
  const isRaw = body === undefined || typeof body === "string" || body instanceof FormData;
  const response = await app.request(path, {
    method,
    body: isRaw ? body : JSON.stringify(body),
    headers: { "accept-language": language },
  });
  return [response.status, await response.json()];
}

const ada = { name: "Ada", email: "ada@example.com", topics: ["chess", "go"] };
const kim = { name: "Kim", email: "kim@example.com", topics: ["go"] };

test("a JSON body is tidied and gets its defaults", async () => {
  expect(await send("POST", "/members", { name: " Ada ", email: "ADA@example.com" })).toEqual([
    201,
    { id: expect.any(String), name: "Ada", email: "ada@example.com", plan: "free", topics: [], newsletter: false },
  ]);
});

test("errors come by field", async () => {
  expect(await send("POST", "/members", { ...ada, topics: ["go", "golf"], address: {} })).toEqual([
    422,
    { "topics.1": ["Must be one of: 'chess', 'go', 'poker'"], "address.city": ["Required value is missing"] },
  ]);
  expect(await send("POST", "/members", "{")).toEqual([422, { "": [expect.stringMatching(/^Must be valid JSON/)] }]);
  expect(await send("POST", "/signup", "{")).toEqual([422, { "": ["Required value is missing"] }]);
});

test("an address is taken once, and the errors are in the request's language", async () => {
  await send("POST", "/members", ada);
  expect(await send("POST", "/members", { email: "Ada@Example.com" }, "da, de-CH;q=0.8, en;q=0.5")).toEqual([
    422,
    { name: ["Pflichtangabe fehlt"], email: ["Darf keinem anderen Mitglied gehören"] },
  ]);
  expect((await send("POST", "/members", ada, "constructor"))[1]).toEqual({
    email: ["Must not belong to another member"],
  });
});

test("a patch changes only what it names, and never the plan", async () => {
  await send("POST", "/members", kim);
  const [, created] = await send("POST", "/members", ada);
  const path = `/members/${created.id}`;
  expect(await send("PATCH", path, { name: "Ada L", email: ada.email })).toEqual([200, { ...created, name: "Ada L" }]);
  const [status, errors] = await send("PATCH", path, { name: null, email: kim.email, plan: "paid" });
  expect([status, Object.keys(errors).sort()]).toEqual([422, ["email", "name", "plan"]]);
});

test("a query may repeat the keys that take an array, and no others", async () => {
  for (const member of [ada, kim]) await send("POST", "/members", member);
  const names = async (query) => (await send("GET", `/members?${query}`))[1].map(({ name }) => name);
  expect(await Promise.all(["limit=", "topic=go", "topic=go&topic=chess", "limit=1"].map(names))).toEqual([
    ["Ada", "Kim"],
    ["Ada", "Kim"],
    ["Ada"],
    ["Ada"],
  ]);
  expect(await send("GET", "/members?limit=1&limit=2")).toEqual([422, { limit: ["Must have only one value"] }]);
});

test("an upload is held to its size", async () => {
  const upload = (size) => {
    const form = new FormData();
    form.append("name", "Ada");
    form.append("email", ada.email);
    form.append("photo", new File([new Uint8Array(size)], "a.png", { type: "image/png" }));
    return send("POST", "/signup", form);
  };
  expect(await upload(1_000_001)).toEqual([422, { photo: ["Must be a file of at most 1000000 bytes"] }]);
  expect(await upload(3)).toMatchObject([201, { photoBytes: 3 }]);
});

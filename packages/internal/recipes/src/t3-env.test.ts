import { inspect } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { readEnv } from "./t3-env.js";

const PUBLIC_SITE = "https://shop.example";

test("text is converted, blanks get defaults, and other variables are left out", () => {
  const env = readEnv({ DATABASE_URL: "postgres:///shop", PORT: "", USE_CACHE: "yes", PUBLIC_SITE, HOME: "/" });
  expect({ ...env }).toStrictEqual({ DATABASE_URL: "postgres:///shop", PORT: 3000, USE_CACHE: true, PUBLIC_SITE });
});

test("every bad variable is named, and no value is shown", () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  expect(() => readEnv({ DATABASE_URL: "mysql://app:hunter2@db/shop", PORT: "80a" })).toThrow("Invalid environment");
  const [[, issues]] = log.mock.calls;
  expect(issues.map(({ path, code }) => `${path} ${code}`)).toEqual([
    "DATABASE_URL urlWith",
    "PORT toNumber",
    "PUBLIC_SITE required",
  ]);
  expect(inspect(issues, { depth: null })).not.toContain("hunter2");
});

test("a client needs only its own variables", () => {
  expect(readEnv({ PUBLIC_SITE }, false).PUBLIC_SITE).toBe(PUBLIC_SITE);
});

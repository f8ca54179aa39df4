import { afterEach, expect, test, vi } from "vitest";
import { readConfig } from "./environment.js";

afterEach(() => vi.unstubAllEnvs());

function setEnvironment(values: Record<string, string>) {
  for (const name of ["DATABASE_URL", "PORT", "LOG_LEVEL", "USE_CACHE"]) vi.stubEnv(name, values[name]);
}

test("text is converted, blanks get defaults, and other variables are left out", () => {
  setEnvironment({ DATABASE_URL: "postgres://localhost/shop", PORT: " 8080 ", LOG_LEVEL: "" });
  expect(readConfig()).toStrictEqual({
    DATABASE_URL: "postgres://localhost/shop",
    PORT: 8080,
    LOG_LEVEL: "info",
    USE_CACHE: false,
  });
  expect(process.env.PORT).toBe(" 8080 ");
});

test("one error names every bad variable, and shows no value", () => {
  setEnvironment({ DATABASE_URL: "mysql://app:hunter2@localhost/shop", PORT: "80a", USE_CACHE: "maybe" });
  expect(readConfig).toThrow(/At DATABASE_URL: .*\n - At PORT: .*\n - At USE_CACHE: /);
  expect(readConfig).not.toThrow(/hunter2/);
});

test("a required variable that is blank is missing", () => {
  setEnvironment({ DATABASE_URL: "" });
  expect(readConfig).toThrow("At DATABASE_URL: Required value is missing");
});

import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { listPackages, ROOT } from "./packages/internal/scripts/src/workspace.js";

export default defineConfig({
  resolve: {
    // Tests run against the sources.
    alias: Object.fromEntries(
      listPackages().map(({ name, directory }) => [name, join(ROOT, directory, "src/index.ts")]),
    ),
  },
  test: {
    include: ["packages/**/*.test.ts"],
    exclude: ["**/node_modules/**", "packages/internal/e2e/**"],
    // Sharing modules between files makes the hundred small suites several times faster.
    isolate: false,
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ["packages/**/*.test-d.ts"], tsconfig: "tsconfig.type-tests.json" },
    coverage: {
      include: ["packages/{protocol,core,tools/compile}/src/**"],
      exclude: ["**/*.test*.ts", "**/*.d.ts"],
      reporter: ["text"],
      thresholds: {
        "packages/protocol/**": { branches: 95 },
        "packages/core/**": { branches: 95 },
        "packages/tools/compile/**": { branches: 95 },
      },
    },
  },
});

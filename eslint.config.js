import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const tests = ["**/*.test.ts", "**/*.test-d.ts"];

export default defineConfig(
  { ignores: ["**/dist/", "coverage/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["packages/**/*.ts"],
    ignores: [...tests, "packages/internal/**"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": ["error", { allowArgumentsExplicitlyTypedAsAny: true }],
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  // `arguments` is what validateArguments takes, and holes are among the inputs.
  { files: [...tests, "packages/internal/**"], rules: { "prefer-rest-params": "off", "no-sparse-arrays": "off" } },
  {
    files: tests,
    rules: { "@typescript-eslint/no-unused-vars": ["error", { args: "none", varsIgnorePattern: "^_" }] },
  },
);

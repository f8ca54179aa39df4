// Publishes each package whose version the registry lacks. The registry must be named for the scope, so that nothing
// goes to npm's default one by mistake.
import { execSync, spawnSync } from "node:child_process";
import { PATH_WITH_PNPM } from "./pnpm-path.js";
import { ROOT } from "./workspace.js";

const registry = execSync("npm config get @inv:registry", { cwd: ROOT, encoding: "utf8" }).trim();
if (!/^https?:\/\//.test(registry)) {
  console.error('Name the registry to publish to first: "npm config set @inv:registry URL"');
  process.exit(1);
}

const { status, error } = spawnSync("changeset", ["publish", ...process.argv.slice(2)], {
  cwd: ROOT,
  env: { ...process.env, PATH: PATH_WITH_PNPM, npm_config_registry: registry },
  stdio: "inherit",
});
if (error) throw error;
process.exitCode = status ?? 1;

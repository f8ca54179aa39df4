import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { tool, USER_ENV } from "./shell.js";

export interface Registry {
  url: string;
  /** An environment in which npm and pnpm know no other registry, and are logged in to this one. */
  env: NodeJS.ProcessEnv;
  versionsOf(name: string): Promise<string[]>;
  stop(): Promise<void>;
}

/** Starts an empty verdaccio on loopback, with no uplinks. Its files go under `parent`. */
export async function startRegistry(parent: string): Promise<Registry> {
  const home = mkdtempSync(join(parent, "registry-"));
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = {
    storage: "storage",
    uplinks: {},
    auth: { htpasswd: { file: "htpasswd" } },
    packages: { "**": { access: "$all", publish: "$authenticated" } },
    web: { enable: false },
    log: { type: "stdout", level: "fatal" },
  };
  writeFileSync(join(home, "config.yaml"), JSON.stringify(config));
  const server = spawn(
    process.execPath,
    ["--no-warnings", tool("verdaccio/bin/verdaccio"), "-c", "config.yaml", "-l", host],
    {
      cwd: home,
      env: USER_ENV,
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
  const closed = once(server, "close");
  const stop = async (): Promise<void> => {
    server.kill();
    await closed;
  };

  try {
    for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => undefined))?.ok; tries++) {
      if (server.exitCode !== null || tries > 600) throw new Error("verdaccio did not start");
      await setTimeout(200);
    }
    const settings = [`registry=${url}`, `@inv:registry=${url}`, `//${host}/:_authToken=${await signUp(url)}`];
    writeFileSync(join(home, "npmrc"), [...settings, "audit=false", "update-notifier=false"].join("\n"));
  } catch (error) {
    await stop();
    throw error;
  }

  const env = {
    ...Object.fromEntries(Object.entries(USER_ENV).filter(([name]) => !/^npm_config_|proxy$/i.test(name))),
    npm_config_userconfig: join(home, "npmrc"),
    npm_config_cache: join(home, "cache"),
  };
  const versionsOf = async (name: string): Promise<string[]> => {
    const response = await fetch(url + name.replace("/", "%2f"));
    return Object.keys(((await response.json()) as { versions?: object }).versions ?? {});
  };
  return { url, env, versionsOf, stop };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function signUp(url: string): Promise<string> {
  const response = await fetch(`${url}-/user/org.couchdb.user:publisher`, {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ name: "publisher", password: randomUUID() }),
  });
  if (!response.ok) throw new Error(`verdaccio refused a new user: ${await response.text()}`);
  return ((await response.json()) as { token: string }).token;
}

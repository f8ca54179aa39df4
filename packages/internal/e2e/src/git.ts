import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/src/workspace.js";
import { run } from "./shell.js";

/** Commits the checkout as it stands to a new repository, so that uncommitted work is tested too. */
export async function snapshot(parent: string): Promise<string> {
  const repository = mkdtempSync(join(parent, "repository-"));
  const files = await run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0"))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  await run(repository, ["git", "init", "--initial-branch=main"]);
  await configure(repository);
  await commit(repository);
  return repository;
}

export async function clone(repository: string, parent: string): Promise<string> {
  const checkout = mkdtempSync(join(parent, "checkout-"));
  await run(checkout, ["git", "clone", repository, "."]);
  await configure(checkout);
  return checkout;
}

export async function commit(checkout: string): Promise<void> {
  await run(checkout, ["git", "add", "--all"]);
  await run(checkout, ["git", "commit", "--allow-empty", "--message=Test"]);
}

async function configure(checkout: string): Promise<void> {
  const settings = {
    "user.name": "test",
    "user.email": "test@example.com",
    "commit.gpgSign": "false",
    "tag.gpgSign": "false",
  };
  for (const setting of Object.entries(settings)) await run(checkout, ["git", "config", ...setting]);
}

// What `npm start` runs: a tour with no arguments, or a check of the manifests that are named.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { badCall } from "./bad-call.js";
import { checkManifest, describeFindings } from "./check-manifest.js";
import { deprecatedCall } from "./deprecated-call.js";
import { findManifests } from "./find-manifests.js";
import { queueReport } from "./queue-report.js";
import { summarise } from "./summarise.js";

const INSTALL = fileURLToPath(new URL("../../../../node_modules", import.meta.url));

const USAGE = `npm start              shows an error, a warning and a report, and checks every installed package.json
npm start -- FILE...   checks these package.json files, and exits with 1 if any fails`;

function tour(): void {
  console.log(`1. A bad call to a library function\n\n${badCall()}\n`);
  console.log(`2. A wrapped function with a deprecated option\n\n${deprecatedCall()}\n`);
  console.log("3. A report on a value\n");
  console.log(queueReport());
  console.log("\n4. Every package.json that the install brought\n");
  console.log(summarise(findManifests(INSTALL), INSTALL));
  console.log("\nTo check your own: npm start -- FILE...");
}

function checkFiles(files: string[]): void {
  // npm runs scripts in the project's root, and notes where it was called from.
  const base = process.env.INIT_CWD ?? process.cwd();
  for (const file of files) {
    const findings = checkManifest(resolve(base, file));
    console.log(describeFindings(file, findings));
    if (findings.unreadable || findings.errors.length) process.exitCode = 1;
  }
}

const args = process.argv.slice(2);
if (args.includes("--help") || args.includes("-h")) console.log(USAGE);
else if (args.length) checkFiles(args);
else tour();

import { parseArgs, type ParseArgsConfig } from "node:util";

/** Reads the script's arguments. Given `--help` or a bad one, it prints the usage and ends the process. */
export function readCommandLine<const Config extends ParseArgsConfig>(
  usage: string,
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  if (process.argv.includes("--help") || process.argv.includes("-h")) {
    console.log(usage);
    process.exit(0);
  }
  try {
    return parseArgs(config);
  } catch (thrown) {
    // Node's later sentences are advice on positionals that start with a hyphen, which no script takes.
    console.error(`${(thrown as Error).message.split(/\.\s/)[0]}.\n\n${usage}`);
    process.exit(1);
  }
}

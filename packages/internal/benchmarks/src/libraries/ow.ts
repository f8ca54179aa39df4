import ow from "ow";
import type { Checks } from "../workloads.js";

function connect(host: unknown, port: unknown, options: unknown): unknown {
  ow(host, "host", ow.string);
  ow(port, "port", ow.number);
  ow(options, "options", ow.optional.object.exactShape({ timeout: ow.optional.number, secure: ow.optional.boolean }));
  return [host, port, options];
}

export const checks: Checks = { arguments: (args: unknown[]) => connect(args[0], args[1], args[2]) };

import { ensure, hasPlainPrototype, type Options, type Settings } from "@inv/protocol";

const DEFAULTS: Settings = { maxErrors: 1000, maxDepth: 500 };

const USAGE = "Options must be { data, messages, maxErrors > 0, maxDepth > 0 }; put rules in [ ]";

/**
 * Checks a caller's options, and fills in what they leave out from `base`. `surplus` is how many arguments came after
 * them: a rule in either place means that a list's brackets were forgotten.
 */
export function readOptions(options: Options | undefined, surplus = 0, base = DEFAULTS): Settings {
  if (options === undefined && !surplus) return base;
  ensure(!surplus && hasPlainPrototype(options), USAGE);
  const settings = { ...base };
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const isLimit = (name === "maxErrors" || name === "maxDepth") && typeof value === "number" && value >= 1;
    ensure(isLimit || name === "data" || (name === "messages" && hasPlainPrototype(value)), USAGE);
    (settings as Record<string, unknown>)[name] = value;
  }
  return settings;
}

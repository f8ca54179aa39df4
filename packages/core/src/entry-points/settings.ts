import {
  ensure,
  hasPlainPrototype,
  kindOf,
  printable,
  RuleError,
  type Loose,
  type Options,
  type Settings,
} from "@inv/protocol";

/** Every run's settings have this one shape, which keeps reading them quick. */
const DEFAULTS: Settings = {
  maxErrors: 1000,
  maxDepth: 500,
  data: undefined,
  messages: undefined,
  onWarning: undefined,
};

const USAGE =
  "Options must be one object of data, messages, maxErrors, maxDepth and onWarning; put several rules in [ ]";

/**
 * Checks a caller's options, and fills in what they leave out from `base`. `surplus` is how many arguments came after
 * them: a rule in either place means that a list's brackets were forgotten.
 */
export function readOptions(options: Options | undefined, surplus = 0, base = DEFAULTS): Settings {
  return options === undefined && !surplus ? base : settingsOf(options, surplus, base);
}

function settingsOf(options: Options | undefined, surplus: number, base: Settings): Settings {
  // Asking for the prototype or the kind takes as long as all the rest, so it waits for a key that calls for it.
  ensure(!surplus && (options?.constructor === Object || hasPlainPrototype(options)), USAGE);
  let { maxErrors, maxDepth, data, messages, onWarning } = base;
  for (const name in options) {
    const value: Loose = (options as Loose)[name];
    if (!Object.prototype.hasOwnProperty.call(options, name)) ensure(hasPlainPrototype(options), USAGE);
    else if (value === undefined) continue;
    else if (name === "maxErrors") maxErrors = limit(name, value);
    else if (name === "maxDepth") maxDepth = limit(name, value);
    else if (name === "data") data = value;
    else if (name === "messages")
      ensure(hasPlainPrototype((messages = value)), "options.messages must be an object of messages by code");
    else if (name === "onWarning")
      ensure(typeof (onWarning = value) === "function" && !kindOf(value), "options.onWarning must be a function");
    // Only the context that a function rule is given has this key.
    else if ("ancestors" in options)
      throw new RuleError("A validator's method is not a rule; give the validator itself");
    else throw new RuleError(kindOf(options) ? USAGE : `There is no option '${printable(name)}'. ${USAGE}`);
  }
  // A view may have put more in its base, such as `call`.
  const settings = { maxErrors, maxDepth, data, messages, onWarning };
  return base === DEFAULTS ? settings : { ...base, ...settings };
}

function limit(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 1) return value;
  throw new RuleError(`options.${name} must be a number from 1 to Infinity`);
}

import { show } from "./show.js";

const MAX_LOGS = 200;
const MAX_LENGTH = 20_000;

/** Reports and outcomes have this, and their text is what Node's console would print. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function logText(value: unknown): string {
  const hasOwnText = INSPECT in Object(value) && Object(value).toString !== Object.prototype.toString;
  return typeof value === "string" || hasOwnText ? String(value) : show(value);
}

/** A console for the person's code, which keeps what it is told. */
export class Recorder {
  readonly logs: string[] = [];
  isOn = true;

  readonly #log = (...values: unknown[]): void => {
    if (!this.isOn || this.logs.length > MAX_LOGS) return;
    this.logs.push(this.logs.length < MAX_LOGS ? values.map(logText).join(" ").slice(0, MAX_LENGTH) : "… and more");
  };

  readonly console = { ...console, log: this.#log, info: this.#log, warn: this.#log, error: this.#log };
}

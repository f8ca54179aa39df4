import type { FormField, Scalar } from "../../exchange.js";
import { element, fill } from "../dom.js";

/** The input of one field. */
export interface Control {
  readonly input: HTMLInputElement | HTMLSelectElement;
  /** What it holds, as code. An empty one holds a missing value. */
  read(): string;
  write(field: FormField): void;
}

const codeOf = (value: Scalar | undefined): string => JSON.stringify(value) ?? "undefined";

function checkbox(): Control {
  const input = element("input", { type: "checkbox" });
  return { input, read: () => String(input.checked), write: ({ value }) => void (input.checked = value === true) };
}

function select(): Control {
  const input = element("select");
  let listed: string | undefined;
  return {
    input,
    read: () => input.value,
    write({ value, choices }) {
      const options = [...new Set([undefined, ...choices, value])];
      if (listed !== (listed = options.map(codeOf).join())) {
        fill(input, ...options.map((option) => element("option", { value: codeOf(option) }, String(option ?? ""))));
      }
      input.value = codeOf(value);
    },
  };
}

/** A number's input takes any text, so that it is the rules that refuse what is not a number. */
function textBox(kind: "text" | "number" | "code"): Control {
  const input = element("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  if (kind === "number") input.inputMode = "decimal";
  if (kind === "code") Object.assign(input, { readOnly: true, title: "Change this in the value's editor" });
  return {
    input,
    read() {
      const text = input.value;
      const isNumber = kind === "number" && /^-?(\d+\.?\d*|\.\d+)$/.test(text) && Number.isFinite(Number(text));
      return codeOf(isNumber ? Number(text) : text || undefined);
    },
    write({ value }) {
      // "1." is on its way to "1.5", and must not be tidied under the person's hands.
      if (document.activeElement === input && this.read() === codeOf(value)) return;
      input.value = String(value ?? "").replace(/\n\s*/g, " ");
    },
  };
}

export const controlOf = (kind: FormField["control"]): Control =>
  kind === "checkbox" ? checkbox() : kind === "select" ? select() : textBox(kind);

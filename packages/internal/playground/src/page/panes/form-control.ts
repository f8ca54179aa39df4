import type { FormField, Scalar } from "../../exchange.js";
import { element, fill } from "../dom.js";

/** The input of one field. */
export interface Control {
  readonly input: HTMLInputElement | HTMLSelectElement;
  /** What it holds, as code. An empty one holds a missing value. */
  read(): string;
  write(field: FormField): void;
}

const DECIMAL = /^-?(\d+\.?\d*|\.\d+)$/;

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
function textBox(): Control {
  const input = element("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const read = (): string => {
    const text = input.value;
    const isNumber = input.inputMode === "decimal" && DECIMAL.test(text) && Number.isFinite(Number(text));
    return codeOf(isNumber ? Number(text) : text || undefined);
  };
  return {
    input,
    read,
    write({ control, value }) {
      // Nothing changes under the person's hands: "1." is on its way to "1.5", and an emptied number to another number.
      if (document.activeElement === input && read() === codeOf(value)) return;
      input.inputMode = control === "number" ? "decimal" : "text";
      input.readOnly = control === "code";
      input.title = input.readOnly ? "Change this in the value's editor" : "";
      input.value = String(value ?? "").replace(/\n\s*/g, " ");
    },
  };
}

export const CONTROLS = { checkbox, select, text: textBox, number: textBox, code: textBox };

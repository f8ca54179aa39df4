import type { FormField, FormGroup, FormNode, Path, Views } from "../../exchange.js";
import { arrange, element, fill, note } from "../dom.js";
import type { Edit } from "../edit-value.js";
import { CONTROLS } from "./form-control.js";

const MAX_MESSAGES = 5;

/** The elements of one field or group. They are kept from one run to the next, so that typing is never interrupted. */
interface Row<Node = never> {
  readonly root: HTMLElement;
  update(node: Node, isRemovable: boolean): void;
}

function labelOf(path: Path): string {
  const key = path.at(-1) ?? "value";
  return typeof key === "number" ? `item ${key}` : key || '""';
}

const fullName = (path: Path): string => path.join(".") || "value";

export class Form {
  readonly #parent: HTMLElement;
  readonly #onEdit: (edit: Edit) => void;
  #rows = new Map<string, Row>();
  #earlierRows = new Map<string, Row>();
  #locale = "en";
  #ids = 0;

  /** `onEdit` throws if it cannot make the edit, and the form shows why. */
  constructor(parent: HTMLElement, onEdit: (edit: Edit) => void) {
    this.#parent = parent;
    this.#onEdit = onEdit;
  }

  draw(form: Views["form"], locale: string): void {
    [this.#earlierRows, this.#rows, this.#locale] = [this.#rows, new Map(), locale];
    arrange(this.#parent, "reason" in form ? note(form.reason) : this.#draw(form, false));
  }

  #draw(node: FormNode, isRemovable: boolean): HTMLElement {
    const key = JSON.stringify(["parts" in node || CONTROLS[node.control].name, node.path]);
    const row = this.#earlierRows.get(key) ?? ("parts" in node ? this.#group(node) : this.#field(node));
    this.#rows.set(key, row);
    row.update(node as never, isRemovable);
    return row.root;
  }

  #field({ path, control: kind }: FormField): Row<FormField> {
    const id = `field-${this.#ids++}`;
    const control = CONTROLS[kind]();
    const { input } = control;
    const messages = element("div", { class: "messages", id: `${id}-messages` });
    const label = element("label", { for: id }, labelOf(path));
    const remove = this.#removeButton(path, messages);
    const root = element("div", { class: "field" }, label, input, remove, messages);
    Object.assign(input, { id, name: fullName(path) }).setAttribute("aria-describedby", messages.id);
    input.addEventListener("input", () => this.#edit({ kind: "set", path, code: control.read() }, messages));
    return {
      root,
      update: (field, isRemovable) => {
        control.write(field);
        input.ariaRequired = String(field.isRequired);
        input.ariaInvalid = String(field.errors.length > 0);
        root.classList.toggle("is-required", field.isRequired);
        root.classList.toggle("has-warning", field.warnings.length > 0);
        remove.hidden = !isRemovable;
        const becomes =
          field.becomes && element("p", { class: "note" }, "becomes ", element("code", {}, field.becomes));
        fill(messages, ...this.#messages(field), becomes);
      },
    };
  }

  #group({ path }: FormGroup): Row<FormGroup> {
    const messages = element("div", { class: "messages" });
    const remove = this.#removeButton(path, messages);
    const legend = path.length > 0 && element("legend", {}, labelOf(path));
    const add = element("button", { type: "button", "aria-label": `Add an item to ${fullName(path)}` }, "Add an item");
    const root = element(legend ? "fieldset" : "div", { class: "group" });
    add.className = "add";
    return {
      root,
      update: (group, isRemovable) => {
        const { parts, newItem, omitted } = group;
        add.onclick = () => this.#edit({ kind: "append", path, code: newItem! }, messages);
        fill(messages, ...this.#messages(group), omitted > 0 && note(`… ${omitted} more`));
        const rows = parts.map((part) => this.#draw(part, newItem !== undefined));
        arrange(root, legend, isRemovable && remove, ...rows, messages, newItem !== undefined && add);
      },
    };
  }

  #removeButton(path: Path, messages: HTMLElement): HTMLElement {
    const button = element(
      "button",
      { type: "button", class: "remove", "aria-label": `Remove ${fullName(path)}` },
      "×",
    );
    button.addEventListener("click", () => {
      // The button may go with its item, and the focus must not be lost with it.
      const list = button.parentElement!.parentElement!;
      list.querySelector<HTMLElement>(":scope > .add")?.focus({ preventScroll: true });
      this.#edit({ kind: "remove", path }, messages);
    });
    return button;
  }

  #messages({ errors, warnings }: FormNode): HTMLElement[] {
    const lines = (texts: readonly string[], status: string): HTMLElement[] => [
      ...texts.slice(0, MAX_MESSAGES).map((text) => element("p", { class: status, lang: this.#locale }, text)),
      ...(texts.length > MAX_MESSAGES ? [note(`… ${texts.length - MAX_MESSAGES} more`)] : []),
    ];
    return [...lines(errors, "violated"), ...lines(warnings, "warned")];
  }

  #edit(edit: Edit, messages: HTMLElement): void {
    try {
      this.#onEdit(edit);
    } catch (thrown) {
      const reason = thrown instanceof SyntaxError ? "Mend the value's syntax error first." : (thrown as Error).message;
      fill(messages, element("p", { class: "violated", role: "alert" }, reason));
    }
  }
}

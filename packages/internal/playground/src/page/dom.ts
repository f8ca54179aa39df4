type Content = Node | string | false | undefined;

/** Makes an element. A string is always a text node, so nothing that a person wrote is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  fill(node, ...content);
  return node;
}

export function fill(parent: Element, ...content: Content[]): void {
  parent.replaceChildren(...content.filter((item): item is Node | string => !!item));
}

/** Like `fill`, but it leaves in place the children that stay, so that they keep the focus. */
export function arrange(parent: Element, ...content: (Element | false | undefined)[]): void {
  const children = content.filter((child) => !!child);
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  for (const [index, child] of children.entries()) {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  }
}

export const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type;

export const note = (text: string): HTMLElement => element("p", { class: "note" }, text);

/** A string becomes a text node, so nothing that a user wrote is ever read as markup. */
export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  fill(made, children.flat());
  return made;
}

export function fill(parent: Element, children: Child[]): void {
  parent.replaceChildren();
  children.forEach((child) => child && parent.append(child));
}

export function button(label: Child | Child[], action: () => void, attributes: Record<string, string> = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", action);
  return made;
}

export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) {
    throw new Error(`the page has no #${id}`);
  }
  return found;
}

/** One of Chiral's sentences, which quote code in backticks. */
export function prose(sentence: string): Child[] {
  return sentence.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element("code", {}, part) : part));
}

export function count(n: number, noun: string): string {
  return `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
}

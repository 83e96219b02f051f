type Child = Node | string | false | undefined;

/** The only way in which this page makes content: a string always becomes text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  for (const child of children.flat()) if (child !== false && child !== undefined) node.append(child);
  return node;
}

export function button(
  attributes: Record<string, string>,
  onClick: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const node = element("button", { type: "button", ...attributes }, children);
  node.addEventListener("click", onClick);
  return node;
}

/** Text in backticks becomes code. */
export function prose(text: string): Child[] {
  return text.split(/\B`(.*?)`\B/).map((piece, index) => (index % 2 === 1 ? element("code", {}, piece) : piece));
}

/** Parts of a whole, side by side. Their numbers stand beside it in words. */
export function bar(parts: [kind: string, amount: number][], whole: number): HTMLElement {
  const pieces = parts
    .filter(([, amount]) => amount > 0)
    .map(([kind, amount]) => {
      const piece = element("span", { class: kind });
      piece.style.width = `${(100 * amount) / whole}%`;
      return piece;
    });
  return element("span", { class: "bar", "aria-hidden": "true" }, pieces);
}

/** Replaces a node's content, and leaves the focus on the control with the same key. */
export function redraw(node: HTMLElement, ...children: Child[]): void {
  const key = node.contains(document.activeElement) ? document.activeElement?.getAttribute("data-key") : undefined;
  node.replaceChildren(...children.filter((it) => it !== false && it !== undefined));
  if (key)
    Array.from(node.querySelectorAll<HTMLElement>("[data-key]"))
      .find((it) => it.dataset.key === key)
      ?.focus();
}

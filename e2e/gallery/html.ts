/** A new element. Strings become text, never HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

/** Fills the stage with fixed markup, and returns the elements that have an id, by that id. */
export function render<Known = unknown>(stage: HTMLElement, markup: string): Known & Record<string, HTMLElement> {
  stage.innerHTML = markup;
  return Object.fromEntries([...stage.querySelectorAll("[id]")].map((each) => [each.id, each])) as never;
}

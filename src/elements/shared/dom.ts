type Attributes = Record<string, string | undefined>;

/** Strings become text nodes, so nothing in a keymap is ever read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function createButton(text: string, onClick: () => void, attributes?: Attributes): HTMLButtonElement {
  const button = create("button", { type: "button", part: "button", ...attributes }, text);
  // The second click of a double click would act on whatever has taken the first one's place.
  button.addEventListener("click", ({ detail }) => detail > 1 || onClick());
  return button;
}

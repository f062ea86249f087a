/** Does nothing on a server, or if the tag is taken. */
export function register(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}

/** Another document has a registry of its own, so an element that was made there comes here for a moment. */
export function upgrade(element: Element): void {
  if (element.shadowRoot) return;
  const { parentNode, nextSibling } = element;
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
}

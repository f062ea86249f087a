// A server has no HTMLElement, and must still be able to import these classes.
const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** An element with a shadow root, which keeps its styles in whichever document it is put. */
export abstract class StyledElement extends Base {
  #css: string;

  constructor(css: string) {
    super();
    this.#css = css;
    this.attachShadow({ mode: "open" });
    this.adoptedCallback();
  }

  /** A sheet belongs to one document. Unlike a style element, it is allowed by a strict Content-Security-Policy. */
  adoptedCallback(): void {
    const view = this.ownerDocument.defaultView;
    if (!view || !this.shadowRoot?.adoptedStyleSheets) return;
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(this.#css);
    this.shadowRoot.adoptedStyleSheets = [sheet];
  }
}

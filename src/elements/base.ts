import { DEFAULT_LABELS, type Labels } from "./labels.ts";

// A server has no HTMLElement, and must still be able to import these classes.
const Base = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** What both elements have: a styled shadow root, and labels. */
export abstract class LabelledElement extends Base {
  #labels = DEFAULT_LABELS;

  constructor(css: string) {
    super();
    const root = this.attachShadow({ mode: "open" });
    // Unlike a style element, an adopted sheet is allowed by a strict Content-Security-Policy.
    if (!root.adoptedStyleSheets) return;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  }

  /** The texts that the element shows. Those that are left out stay English. */
  get labels(): Labels {
    return this.#labels;
  }

  set labels(labels: Partial<Labels> | undefined) {
    this.#labels = { ...DEFAULT_LABELS, ...labels };
    if (this.isConnected) this.render();
  }

  /** A property that was set before the element was defined hides its accessor. */
  protected adoptProperties(...names: string[]): void {
    for (const name of names.filter((each) => Object.hasOwn(this, each))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  protected abstract render(): void;
}

import { focusedFrom } from "../dom/windows.ts";
import { type ListedBinding, listBindings } from "../inspect/list.ts";
import { LabelledElement } from "./base.ts";
import { create, createButton } from "./dom.ts";
import { createGroupedList, nameOf, type Row } from "./grouped-list.ts";
import { keysAsCaps } from "./keycaps.ts";
import type { Labels } from "./labels.ts";
import { refreshLayout } from "./layout.ts";
import { HELP_STYLE } from "./styles.ts";

/**
 * A modal cheat sheet of the shortcuts that were usable where focus stood when it opened.
 * It fires `close` when the person closes it.
 *
 * @example
 * bindKeys(window, { "?": () => (document.querySelector("keyfold-help").open = true) });
 */
export class KeyfoldHelp extends LabelledElement {
  static observedAttributes = ["open"];

  #dialog = create("dialog", { part: "dialog", "aria-labelledby": "title" });
  /** Where focus stood when it opened. */
  #origin?: Element;
  #usable: ListedBinding[] = [];

  constructor() {
    super(HELP_STYLE);
    const dialog = this.#dialog;
    this.shadowRoot?.append(dialog);
    // The page behind a modal takes no shortcuts, and must not take the Escape that closes it.
    dialog.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Escape" && !dialog.showModal) this.#dismiss();
    });
    // The content fills the dialog, so only a press on the backdrop has it as its target.
    dialog.addEventListener("mousedown", (event) => {
      if (event.target !== dialog) return;
      event.preventDefault();
      this.#dismiss();
    });
    dialog.addEventListener("cancel", () => this.#dismiss());
    // A browser may skip `cancel`. This event comes late, when the sheet may have been opened again.
    dialog.addEventListener("close", () => dialog.open || this.#dismiss());
  }

  get open(): boolean {
    return this.hasAttribute("open");
  }

  set open(open: boolean) {
    this.toggleAttribute("open", !!open);
  }

  connectedCallback(): void {
    this.adoptProperties("labels", "open");
    this.#sync();
    // When it is open from the start, the script that defined it may have yet to bind its keys.
    if (this.open) setTimeout(() => this.#fill());
  }

  disconnectedCallback(): void {
    this.#hide();
  }

  attributeChangedCallback(): void {
    this.#sync();
  }

  #sync(): void {
    if (!this.isConnected || this.open === this.#dialog.open) return;
    if (this.open) {
      this.#origin = focusedFrom(this.ownerDocument);
      this.#fill();
      this.#show();
      refreshLayout(() => this.render());
    } else {
      this.#hide();
      // With nowhere to return to, focus would linger in the hidden search field, which would keep the next key.
      (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
    }
  }

  // jsdom's dialog has no methods, so there these do what they would.
  #show(): void {
    if (this.#dialog.showModal) this.#dialog.showModal();
    else {
      this.#dialog.open = true;
      this.#dialog.querySelector("input")?.focus();
    }
  }

  #hide(): void {
    if (this.#dialog.close) this.#dialog.close();
    else if (this.#dialog.open) {
      this.#dialog.open = false;
      (this.#origin as HTMLElement | undefined)?.focus();
    }
  }

  #dismiss(): void {
    if (!this.open || !this.isConnected) return;
    this.open = false;
    this.dispatchEvent(new Event("close"));
  }

  #fill(): void {
    this.#usable = listBindings(this.#origin).filter(isWorthShowing);
    this.render();
  }

  protected render(): void {
    const { labels } = this;
    const { search, count, groups } = createGroupedList(rowsOf(this.#usable, labels), labels);
    search.autofocus = true;
    const title = create("h2", { id: "title", part: "title" }, labels.title);
    this.#dialog.replaceChildren(
      create(
        "div",
        { class: "bar" },
        title,
        search,
        createButton(labels.close, () => this.#dismiss()),
      ),
      // It scrolls, so the keyboard must be able to reach it.
      create(
        "div",
        { class: "sheet", tabindex: "0", role: "group", "aria-labelledby": "title" },
        count,
        create("div", { class: "columns" }, ...groups),
      ),
    );
    if (this.#dialog.open) search.focus();
  }
}

/** `bindKeys` names a command after its key, which explains nothing. */
function isWorthShowing({ status, description, command, key }: ListedBinding): boolean {
  return status === "active" && !!(description || (command && command !== key));
}

/** One row for each thing that can be done, with all its keys. */
function rowsOf(bindings: readonly ListedBinding[], labels: Labels): Row[] {
  const rows = new Map<string, Omit<Row, "element">>();
  for (const binding of bindings) {
    const { group, key } = binding;
    const name = nameOf(binding, labels);
    const id = JSON.stringify([group, name]);
    rows.set(id, { name, group, keys: [...(rows.get(id)?.keys ?? []), key] });
  }
  return [...rows.values()].map((row) => {
    const keys = create("span", { part: "keys" }, ...keysAsCaps(row.keys, labels));
    return { ...row, element: create("li", { part: "row" }, create("span", { part: "name" }, row.name), keys) };
  });
}

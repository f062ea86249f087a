import { editingOf } from "../../customize/editing.ts";
import type { LazyUserKeymap } from "../../customize/lazy.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { together } from "../../dom/listener.ts";
import { LabelledElement } from "../shared/base.ts";
import { create, createButton } from "../shared/dom.ts";
import { noteShown } from "../shared/on-show.ts";
import { createEditor, type Editor } from "./editor.ts";
import { takeEscape } from "./escape.ts";
import { SETTINGS_LABELS } from "./labels.ts";
import type { History } from "./status.ts";
import { SETTINGS_STYLE } from "./style.ts";
import { joinTabOrder, type TabOrder } from "./tab-order.ts";

/**
 * An editor for a person's shortcuts.
 *
 * @example
 * document.querySelector("keyfold-settings").keymap = createUserKeymap(defaults, { storageKey: "shortcuts" });
 */
export class KeyfoldSettings extends LabelledElement {
  protected static override readonly english = Object.assign(LabelledElement.english, SETTINGS_LABELS);

  #given?: UserKeymap | LazyUserKeymap;
  /** What is edited. It is missing while a lazy keymap loads. */
  #keymap?: UserKeymap;
  #history: History = [];
  #tabOrder?: TabOrder;
  /** Where focus stood when `focus` was called, if there was nothing to focus yet. */
  #focusAskedAt?: Element | null;
  #stop?: () => void;

  constructor() {
    super(SETTINGS_STYLE);
  }

  /** What `createUserKeymap` or `lazyUserKeymap` returned. A lazy one reads back as it was given. */
  get keymap(): UserKeymap | undefined {
    return this.#given as UserKeymap | undefined;
  }

  set keymap(keymap: UserKeymap | LazyUserKeymap | undefined) {
    if (keymap && !editingOf(keymap) && !isLazy(keymap))
      throw new TypeError("keyfold: <keyfold-settings> takes a keymap from createUserKeymap or lazyUserKeymap");
    if (keymap === this.#given) return;
    this.#given = keymap;
    this.#keymap = isLazy(keymap) ? undefined : keymap;
    this.#history = [];
    if (this.isConnected) this.render();
  }

  /** Focuses the search field. A focus trap that calls it for Shift+Tab gets the last control. */
  override focus(options?: FocusOptions): void {
    const entrance = this.#tabOrder?.entrance();
    const first = this.shadowRoot?.querySelector<HTMLElement>("input,button");
    this.#focusAskedAt = first ? undefined : this.ownerDocument.activeElement;
    if (entrance) entrance.focus();
    else first?.focus(options);
  }

  connectedCallback(): void {
    this.adoptProperties("labels", "keymap");
    this.render();
  }

  disconnectedCallback(): void {
    this.#show();
  }

  protected render(): void {
    this.#show();
    if (this.#keymap) this.#show(createEditor(this.#keymap, this.#history, this.labels, () => this.render()));
    else if (isLazy(this.#given)) this.#load(this.#given);
  }

  async #load(lazy: LazyUserKeymap): Promise<void> {
    // The keymap's `onIssue` hears of the cause.
    const loaded = await lazy.load().catch(() => undefined);
    if (lazy !== this.#given || this.#keymap) return;
    this.#keymap = loaded;
    if (!this.isConnected) return;
    if (loaded) this.render();
    else this.#showFailure();
    if (this.#focusAskedAt === this.ownerDocument.activeElement) this.focus();
  }

  #showFailure(): void {
    const { notLoaded, retry } = this.labels;
    const button = createButton(retry, () => {
      this.render();
      this.focus();
    });
    const bar = create("div", { class: "bar failure" }, create("p", { role: "alert" }, notLoaded), button);
    this.#show({ element: create("div", { part: "panel" }, bar), backOut: () => false, stop() {} });
  }

  /** Takes down what was shown, and shows this. */
  #show(editor?: Editor): void {
    this.#stop?.();
    this.shadowRoot?.replaceChildren(editor?.element ?? "");
    const tabOrder = (this.#tabOrder = editor && joinTabOrder(this, editor.element));
    this.#stop =
      editor &&
      tabOrder &&
      together([editor.stop, tabOrder.stop, takeEscape(this, editor.backOut), noteShown(editor.element)]);
  }
}

function isLazy(keymap: UserKeymap | LazyUserKeymap | undefined): keymap is LazyUserKeymap {
  // An app may have given a user keymap a `load` of its own.
  return !!keymap && !editingOf(keymap) && typeof (keymap as Partial<LazyUserKeymap>).load === "function";
}

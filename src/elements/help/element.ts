import { afterThisTask } from "../../dom/later.ts";
import { focusedFrom } from "../../dom/windows.ts";
import { groundUnder, placeOf } from "../../page/opener.ts";
import { isShown } from "../../page/visibility.ts";
import { LabelledElement } from "../shared/base.ts";
import { create, createButton } from "../shared/dom.ts";
import { createGroupedList } from "../shared/grouped-list.ts";
import { refreshLayout } from "../shared/layout.ts";
import { noteShown } from "../shared/on-show.ts";
import { freeCaret, saveCaret } from "./caret.ts";
import { INTERRUPT } from "./interrupt.ts";
import { showOnTop } from "./modal.ts";
import { rowsOf, type Shortcut, shortcutsAt } from "./rows.ts";
import { HELP_STYLE } from "./style.ts";

/**
 * A modal cheat sheet of the shortcuts that were usable where focus stood when it opened. Its children show below the
 * list. It fires `close` when the person closes it.
 *
 * @example
 * bindKeys(window, { "?": () => (document.querySelector("keyfold-help").open = true) });
 */
export class KeyfoldHelp extends LabelledElement {
  static observedAttributes = ["open", "all"];

  #dialog = create("dialog", { part: "dialog", "aria-labelledby": "title" });
  #from?: Element | null;
  /** Where focus stood when it opened or, if that was in a menu, where the menu was opened from. */
  #place?: Element;
  #shortcuts: Shortcut[] = [];
  #close?: () => void;
  #cancelRefill?: () => void;
  /** Where focus stood when it opened. */
  #opener?: Element;
  /** Present while it is only put aside: where that left the focus. */
  #interruptedAt?: Element;

  constructor() {
    super(HELP_STYLE);
    const dialog = this.#dialog;
    this.shadowRoot?.append(dialog);
    // The page behind a modal takes no shortcuts.
    dialog.addEventListener("keydown", (event) => event.stopPropagation());
    // A browser may skip `cancel`. This event comes late, when the sheet may have been opened again.
    dialog.addEventListener("close", () => dialog.open || this.#dismiss());
  }

  get open(): boolean {
    return this.hasAttribute("open");
  }

  set open(open: boolean) {
    if (!open) this.#interruptedAt = undefined;
    this.toggleAttribute("open", !!open);
  }

  /** Whether it also shows, dimmed, the shortcuts whose condition is false or whose key a control keeps. */
  get all(): boolean {
    return this.hasAttribute("all");
  }

  set all(all: boolean) {
    this.toggleAttribute("all", !!all);
  }

  /** The element to list for, in place of the one that had focus. */
  get from(): Element | null | undefined {
    return this.#from;
  }

  set from(from: Element | null | undefined) {
    if (from && !from.ownerDocument) throw new TypeError(`keyfold: the help's "from" takes an element, got ${from}`);
    if (from === this.#from) return;
    this.#from = from;
    if (this.#close) this.#fill();
  }

  connectedCallback(): void {
    this.adoptProperties("labels", "all", "from", "open");
    this.#sync(true);
  }

  disconnectedCallback(): void {
    this.#sync();
  }

  attributeChangedCallback(name: string): void {
    if (name === "all" && this.#close) this.render();
    this.#sync();
  }

  /** Closes it for as long as React hides it. If focus stays where it is, it comes back as it was. */
  [INTERRUPT](): void {
    const wasOpen = !!this.#close;
    this.open = false;
    if (wasOpen) this.#interruptedAt = focusedFrom(this.ownerDocument);
  }

  #sync(isConnecting = false): void {
    const close = this.#close;
    if (this.isConnected && this.open) this.#close ??= this.#show();
    else {
      this.#close = undefined;
      close?.();
    }
    // When it is open from the start, the script that defined it may have yet to bind its keys. React opens it only once
    // it is in the page, and binds a parent's keys after that.
    const isEarly = this.#close && (isConnecting || (!close && !this.#shortcuts.length));
    if (isEarly || !this.#close) this.#cancelRefill?.();
    if (isEarly) this.#cancelRefill = afterThisTask(() => this.#fill());
  }

  /** Returns a function that hides it again. */
  #show(): () => void {
    const now = focusedFrom(this.ownerDocument);
    const isResumed = now === this.#interruptedAt && isThere(this.#opener);
    const focus = (this.#opener = isResumed ? (this.#opener as Element) : now);
    this.#interruptedAt = undefined;
    const restoreCaret = saveCaret(focus);
    this.#place = placeOf(focus);
    if (!isResumed) this.#dialog.replaceChildren();
    this.#fill();
    const hide = showOnTop(this.#dialog, () => this.#dismiss());
    this.#dialog.querySelector("input")?.focus();
    refreshLayout(() => this.render());
    const forget = noteShown(this.#dialog);

    // The palette or the menu that opened it may take a while to close.
    const observer = new MutationObserver(() => {
      if (isThere(focus)) return;
      observer.disconnect();
      this.#fill();
    });
    for (const root of [focus.ownerDocument, focus.getRootNode()]) {
      observer.observe(root, { subtree: true, childList: true, attributes: true });
    }

    return () => {
      observer.disconnect();
      forget();
      freeCaret(this.#dialog, focus);
      hide();
      this.#giveFocusBack(focus);
      restoreCaret();
    };
  }

  /** The browser does, unless the element that had it has gone. */
  #giveFocusBack(focus: Element): void {
    const now = focusedFrom(this.ownerDocument);
    if (now !== this.ownerDocument.body && !this.#dialog.contains(now) && !this.contains(now)) return;
    // With nowhere to return to, focus would linger in the hidden search field, which would keep the next key.
    (now as HTMLElement).blur();
    ([focus, this.#from, this.#place].find(isThere) as HTMLElement | undefined)?.focus();
    this.#place = undefined;
  }

  #dismiss(): void {
    if (!this.open || !this.isConnected) return;
    this.open = false;
    this.dispatchEvent(new Event("close"));
  }

  #fill(): void {
    this.#shortcuts = shortcutsAt([this.#from, this.#place].find(isThere) ?? groundUnder(this.#dialog));
    this.render();
  }

  protected render(): void {
    const { labels } = this;
    const shown = this.#shortcuts.filter(({ isActive }) => isActive || this.all);
    const { search, count, groups } = createGroupedList(
      rowsOf(shown, labels),
      labels,
      this.#dialog.querySelector("input")?.value,
    );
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
        create("slot"),
      ),
    );
    if (this.#dialog.open) search.focus();
  }
}

function isThere(element: Element | null | undefined): element is Element {
  return !!element?.isConnected && isShown(element);
}

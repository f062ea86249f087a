// A library's dialog cannot see into a shadow root. Its focus trap takes the whole element for one control, and it
// closes on any Escape. It listens on the document, often on the way down, so only the window comes earlier.
import { FIRST, listen, together } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";
import { shield } from "../shared/shield.ts";

export interface TabOrder {
  /** Where focus comes in, if a Tab is under way: at the first control, or with Shift at the last. */
  entrance(): HTMLElement | undefined;
  stop(): void;
}

/** Makes the host a stop that a trap can find. The trap hears only the Tab that leaves it. */
export function joinTabOrder(host: HTMLElement, panel: HTMLElement): TabOrder {
  let tab: KeyboardEvent | undefined;

  function controls(): HTMLElement[] {
    const all = panel.querySelectorAll<HTMLElement>('input,button,[tabindex="0"]');
    return [...all].filter((control) => !control.closest("[hidden]"));
  }

  function staysInside(event: KeyboardEvent): boolean {
    if (event.key !== "Tab" || event.ctrlKey || event.metaKey) return false;
    tab = event;
    // Some traps act on the focus event, which follows in the same task.
    setTimeout(() => (tab = tab === event ? undefined : tab));
    const focus = event.composedPath()[0] as Node;
    const side = event.shiftKey ? panel.DOCUMENT_POSITION_PRECEDING : panel.DOCUMENT_POSITION_FOLLOWING;
    return (
      event.composedPath().includes(panel) && controls().some((each) => focus.compareDocumentPosition(each) & side)
    );
  }

  const hasOwnIndex = host.hasAttribute("tabindex");
  if (!hasOwnIndex) host.tabIndex = 0;
  return {
    entrance: () => tab && controls().at(tab.shiftKey ? -1 : 0),
    stop: together([shield(host, ["keydown"], staysInside), () => hasOwnIndex || host.removeAttribute("tabindex")]),
  };
}

/** Keeps an Escape, and its repeats, from the page if `backOut` had something to end. Returns a function that stops it. */
export function takeEscape(host: HTMLElement, backOut: () => boolean): () => void {
  let isTaken = false;
  function handle(event: KeyboardEvent): boolean {
    const hasModifier = event.ctrlKey || event.altKey || event.shiftKey || event.metaKey;
    if (event.key !== "Escape" || hasModifier) return false;
    if (!event.repeat) isTaken = event.composedPath().includes(host) && backOut();
    if (!isTaken) return false;
    event.preventDefault();
    event.stopImmediatePropagation();
    return true;
  }
  // A recording takes every key, so this must come before it.
  return listen(windowOf(host), "keydown", { handle, capture: true, rank: FIRST + 1 });
}

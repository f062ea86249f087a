// Most focus traps cannot see into a shadow root. So to a trap the host plays one control, and the browser moves focus
// inside it. `delegatesFocus` would not do: with it, a click on any text sends focus to the search field.
import { inMicrotask } from "../../dom/later.ts";
import { listen, together } from "../../dom/listener.ts";
import { globalsOf, windowOf } from "../../dom/tree.ts";
import { isShown } from "../../page/visibility.ts";
import { shield } from "../shared/shield.ts";

export interface TabOrder {
  /** Where focus comes in, if a Tab is under way: at the first control, or with Shift at the last. */
  entrance(): HTMLElement | undefined;
  stop(): void;
}

/** A native dialog needs no help. */
const TRAPS = ":is([role=dialog],[role=alertdialog],[aria-modal=true]):not(dialog)";

export function joinTabOrder(host: HTMLElement, panel: HTMLElement): TabOrder {
  const view = windowOf(host);
  /** The Tab of this task, and the control that it leaves from if it began inside. */
  let tab: { event: KeyboardEvent; from?: HTMLElement } | undefined;
  let wasClicked = false;

  function entrance(): HTMLElement | undefined {
    return tab && controlsIn(panel).at(tab.event.shiftKey ? -1 : 0);
  }

  /** Returns whether the Tab stays inside, and so is kept from the page. */
  function beforeTrap(event: KeyboardEvent): boolean {
    const isSentAgain = !!tab?.event.eventPhase;
    if (event.key !== "Tab" || event.ctrlKey || event.metaKey || isSentAgain) return false;
    if (!event.isTrusted) {
      stepAside();
      return false;
    }
    const path = event.composedPath();
    const focus = path[0] as HTMLElement;
    const from = path.includes(panel) ? focus : undefined;
    const staysInside = from ? hasControlBeyond(from, panel, event) : focus === host && !event.shiftKey;
    wasClicked = false;
    tab = staysInside ? undefined : { event, from };
    // Some traps act on the focus event, which follows in the same task.
    setTimeout(() => (tab = tab?.event === event ? undefined : tab));
    return staysInside;
  }

  /** After its own Tab, a testing tool moves the focus by script. It would find no way out of the shadow root. */
  function stepAside(): void {
    if (hasOwnIndex) return;
    host.tabIndex = -1;
    inMicrotask(() => {
      if (host.hasAttribute("tabindex")) host.tabIndex = 0;
    });
  }

  function afterTrap(event: KeyboardEvent): void {
    const from = event === tab?.event ? tab.from : undefined;
    if (!from || event.defaultPrevented) return;
    const trap = host.closest(TRAPS);
    const isAtEdge = !!trap && !hasControlBeyond(host, trap, event);
    // Going backwards, the browser would stop at the host.
    if (isAtEdge || event.shiftKey) globalsOf(host).HTMLElement.prototype.focus.call(host, { preventScroll: true });
    if (!isAtEdge) return;

    // Some traps take the host for their edge, and yet compare it with the control inside. They get the Tab from the host.
    const isTrapped = !host.dispatchEvent(new (globalsOf(host).KeyboardEvent)("keydown", event));
    const isStillOnHost = host.matches(":focus") && !host.shadowRoot?.activeElement;
    if (isTrapped) event.preventDefault();
    if (isTrapped && isStillOnHost) entrance()?.focus();
    else if (isStillOnHost && !event.shiftKey) from.focus({ preventScroll: true });
  }

  /** Focus rests on the host only after a click, or on its way out. */
  function onFocus(event: FocusEvent): void {
    if (event.composedPath()[0] === host && !wasClicked && !tab?.from) host.focus();
  }

  const hasOwnIndex = host.hasAttribute("tabindex");
  if (!hasOwnIndex) host.tabIndex = 0;
  return {
    entrance,
    stop: together([
      shield(host, ["keydown"], beforeTrap),
      listen(view, "keydown", { handle: afterTrap, rank: -1 }),
      listen(host, "focus", { handle: onFocus }),
      listen(host, "mousedown", { handle: () => void (wasClicked = true), capture: true, passive: true }),
      () => hasOwnIndex || host.removeAttribute("tabindex"),
    ]),
  };
}

function controlsIn(container: Element): HTMLElement[] {
  const all = container.querySelectorAll<HTMLElement>("a[href],button,input,select,textarea,summary,[tabindex]");
  return [...all].filter((each) => each.tabIndex >= 0 && !each.matches(":disabled") && isShown(each));
}

/** Whether the container has another control in the direction of this Tab. */
function hasControlBeyond(start: Element, container: Element, { shiftKey }: KeyboardEvent): boolean {
  const side = shiftKey ? start.DOCUMENT_POSITION_PRECEDING : start.DOCUMENT_POSITION_FOLLOWING;
  return controlsIn(container).some((control) => start.compareDocumentPosition(control) & side);
}

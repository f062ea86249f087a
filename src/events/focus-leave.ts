import { assertTarget, listen, together, untilAborted } from "../dom/listener.ts";
import { ancestry, focusedIn } from "../dom/tree.ts";

/**
 * Calls the handler when focus leaves a group of elements, and not when it moves among them or the
 * person switches windows. Returns a function that stops listening.
 *
 * @example
 * onFocusLeave([menuButton, menu], () => menu.hidePopover());
 */
export function onFocusLeave(
  group: Element | readonly Element[] | null,
  handler: (event: FocusEvent) => void,
  { signal }: { signal?: AbortSignal } = {},
): () => void {
  const members = (Array.isArray(group) ? group : [group]) as readonly Element[];
  members.forEach(assertTarget);

  const isInside = (node: Node): boolean => ancestry(node).some((each) => members.includes(each as Element));
  const hasFocus = (): boolean => members.some(({ ownerDocument }) => isInside(focusedIn(ownerDocument)));

  let lastFocusOut: FocusEvent | undefined;
  let labelPressed = false;
  let stopWaiting: (() => void) | undefined;

  function onFocusOut(event: FocusEvent): void {
    // Members may be nested, and then hear one event twice.
    if (event === lastFocusOut) return;
    lastFocusOut = event;
    stopWaiting?.();

    const next = event.relatedTarget as Element | null;
    // When the window loses focus, the element stays the active one.
    if (next ? isInside(next) : hasFocus()) return;

    const settle = (): void => {
      stopWaiting?.();
      const timer = setTimeout(() => hasFocus() || handler(event));
      stopWaiting = () => clearTimeout(timer);
    };
    if (labelPressed && (!next || next.contains(event.currentTarget as Node))) {
      // A press on a label drops focus, and its release hands focus to the label's field.
      const { ownerDocument } = event.currentTarget as Element;
      const ends = ["mouseup", "dragend"];
      stopWaiting = together(ends.map((type) => listen(ownerDocument, type, { handle: settle, capture: true })));
    } else if (next?.shadowRoot && members.some((member) => ancestry(member).includes(next))) {
      // The event names only the host of a shadow root, which may hide a member.
      settle();
    } else handler(event);
  }

  function onMouseDown(event: MouseEvent): void {
    labelPressed = event.composedPath().some((node) => (node as Element).localName === "label");
    // Focus moves in the same task as the press.
    if (labelPressed) setTimeout(() => (labelPressed = false));
  }

  return untilAborted(signal, () =>
    together([
      () => stopWaiting?.(),
      ...members.flatMap((member) => [
        listen(member, "focusout", { handle: onFocusOut, passive: true }),
        listen(member, "mousedown", { handle: onMouseDown, passive: true }),
      ]),
    ]),
  );
}

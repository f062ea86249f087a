import { together } from "../../dom/listener.ts";
import { ancestry } from "../../dom/tree.ts";
import { POINTER_EVENTS, shield } from "../shared/shield.ts";

/**
 * Shows a dialog over any other, which then hears nothing of it. `dismiss` is called when the person presses its
 * backdrop or Escape. Returns a function that closes it.
 */
export function showOnTop(dialog: HTMLDialogElement, dismiss: () => void): () => void {
  const isIn = (event: Event): boolean => event.composedPath().includes(dialog);
  const host = (dialog.getRootNode() as ShadowRoot).host;
  let isOnBackdrop = false;

  function isOurPress(event: Event): boolean {
    // The content fills the dialog, so only a press on the backdrop has it as its target.
    if (event.type === "mousedown") isOnBackdrop = event.composedPath()[0] === dialog;
    return isIn(event);
  }

  /** A focus trap would take focus back, and select the text of its field. */
  function isOurFocus(event: FocusEvent): boolean {
    return isIn(event) || (!!event.relatedTarget && ancestry(event.relatedTarget as Node).includes(host));
  }

  /** Focus falls to the body when a child that had it is removed. */
  function isOurKey(event: KeyboardEvent): boolean {
    if (!/^(Escape|Tab)$/.test(event.key) || !(isIn(event) || event.target === dialog.ownerDocument.body)) return false;
    standInForBrowser(event);
    return true;
  }

  /** jsdom's dialog does nothing on Escape. */
  function standInForBrowser({ key }: KeyboardEvent): void {
    if (key === "Escape" && !dialog.showModal) dismiss();
  }

  const stopShielding = together([
    shield(dialog, POINTER_EVENTS, isOurPress),
    shield(dialog, ["focusin", "focusout"], isOurFocus),
    shield(dialog, ["keydown"], isOurKey),
  ]);
  dialog.onclick = ({ target }) => void (isOnBackdrop && target === dialog && dismiss());
  dialog.oncancel = () => dismiss();
  // A test's own event need not leave the shadow root.
  dialog.onkeydown = standInForBrowser;

  // jsdom's dialog has no methods.
  if (dialog.showModal) dialog.showModal();
  else dialog.open = true;
  return () => {
    if (dialog.close) dialog.close();
    else dialog.open = false;
    stopShielding();
  };
}

// A dialog that closes gives focus back, but not always the caret.

/** Returns a function that puts the caret back where it now is in an editable element. A text field keeps its own. */
export function saveCaret(focus: Element): () => void {
  // In Chromium a shadow root has a selection of its own.
  const selection = (focus.getRootNode() as Partial<Document>).getSelection?.() ?? focus.ownerDocument.getSelection();
  if (!(focus as HTMLElement).isContentEditable || !selection?.rangeCount) return () => {};

  // A range follows changes to the text.
  const range = selection.getRangeAt(0).cloneRange();
  const isBackward = selection.focusNode === range.startContainer && selection.focusOffset === range.startOffset;
  return () => {
    if (!focus.matches(":focus") || !focus.contains(range.commonAncestorContainer)) return;
    const start = [range.startContainer, range.startOffset] as const;
    const end = [range.endContainer, range.endOffset] as const;
    if (isBackward) selection.setBaseAndExtent(...end, ...start);
    else selection.setBaseAndExtent(...start, ...end);
  };
}

/** After a click in a dialog, Chromium leaves the caret there, and the field that gets focus back takes no typing. */
export function freeCaret(dialog: HTMLDialogElement, focus: Element): void {
  if (dialog.open && focus.matches("input,textarea")) dialog.ownerDocument.getSelection()?.removeAllRanges();
}

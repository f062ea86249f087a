type TextControl = HTMLInputElement | HTMLTextAreaElement;

function isTextControl(field: HTMLElement): field is TextControl {
  return field.localName === "input" || field.localName === "textarea";
}

export function textOf(field: HTMLElement): string {
  return isTextControl(field) ? field.value : (field.textContent ?? "");
}

/** Replaces the selection as typing would. */
export function typeInto(field: HTMLElement, text: string): void {
  const document = field.ownerDocument;
  const hasFocus = (field.getRootNode() as Document).activeElement === field;
  // execCommand is deprecated, but nothing else edits a field and keeps its undo history.
  if (hasFocus && document.execCommand?.(text ? "insertText" : "delete", false, text)) return;

  if (!isTextControl(field)) replaceSelectedRange(document, text);
  else if (field.selectionStart === null) field.value += text;
  else field.setRangeText(text, field.selectionStart, field.selectionEnd ?? field.selectionStart, "end");
  announceInput(field);
}

/** Replaces text that has just gone in, and so ends at the caret. Does nothing if it is no longer there. */
export function replaceInserted(field: HTMLElement, inserted: string, replacement: string): void {
  if (isTextControl(field) && field.selectionEnd === null) {
    // Email and number fields do not tell where their caret is.
    const start = field.value.lastIndexOf(inserted);
    if (start < 0) return;
    field.value = field.value.slice(0, start) + replacement + field.value.slice(start + inserted.length);
    announceInput(field);
  } else if (selectInserted(field, inserted)) typeInto(field, replacement);
}

function selectInserted(field: HTMLElement, inserted: string): boolean {
  if (isTextControl(field)) {
    // Autofill replaces everything, and may leave the caret anywhere.
    const end = field.value === inserted ? inserted.length : (field.selectionEnd ?? 0);
    const found = field.value.endsWith(inserted, end);
    if (found) field.setSelectionRange(end - inserted.length, end);
    return found;
  }
  const selection = field.ownerDocument.getSelection();
  const { focusNode: node, focusOffset: end = 0 } = selection ?? {};
  // Editable content stores some typed spaces as no-break spaces.
  const found = !!node?.nodeValue?.replaceAll("\u00a0", " ").endsWith(inserted, end);
  if (found && node) selection?.setBaseAndExtent(node, end - inserted.length, node, end);
  return found;
}

function replaceSelectedRange(document: Document, text: string): void {
  const selection = document.getSelection();
  if (!selection?.rangeCount) return;
  selection.deleteFromDocument();
  selection.getRangeAt(0).insertNode(document.createTextNode(text));
  selection.collapseToEnd();
}

function announceInput(field: HTMLElement): void {
  field.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true, inputType: "insertText", data: "" }));
}

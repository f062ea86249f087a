import { documentOf } from "../dom/tree.ts";

export function hasSelectedText(focus: Element): boolean {
  // Firefox keeps a field's selection apart from the page's.
  const { selectionStart, selectionEnd } = focus as HTMLInputElement;
  return selectionStart !== selectionEnd || !!documentOf(focus).getSelection()?.toString();
}

// Editing text, with the events that frameworks listen to.
import { globalsOf, matches } from "../../dom/tree.ts";
import { isTextField } from "../../page/controls.ts";
import { TRAVELS } from "./events.ts";

type Field = HTMLInputElement | HTMLTextAreaElement;

function isField(element: Element): element is Field {
  return matches(element, "input,textarea") && isTextField(element);
}

/** An email or a number field has no selection, and is edited at its end. */
function selectionOf({ selectionStart, selectionEnd, value }: Field): [number, number] {
  return [selectionStart ?? value.length, selectionEnd ?? value.length];
}

function edit(element: Element, inputType: string, data: string | null, change: () => void): void {
  const { InputEvent } = globalsOf(element);
  if (
    (element as Field).readOnly ||
    !element.dispatchEvent(new InputEvent("beforeinput", { ...TRAVELS, inputType, data }))
  )
    return;
  change();
  element.dispatchEvent(new InputEvent("input", { ...TRAVELS, cancelable: false, inputType, data }));
}

function replace(field: Field, [start, end]: [number, number], text: string): void {
  // React watches the element's own `value`, and would take a change through that for its own.
  Reflect.set(
    Object.getPrototypeOf(field),
    "value",
    field.value.slice(0, start) + text + field.value.slice(end),
    field,
  );
  placeCaret(field, start + text.length);
}

function placeCaret(field: Field, offset: number): void {
  if (field.selectionStart !== null) field.setSelectionRange(offset, offset);
}

export function insertText(element: Element, text: string): void {
  const [inputType, data] = text === "\n" ? ["insertLineBreak", null] : ["insertText", text];
  if (isField(element)) {
    const [start, end] = selectionOf(element);
    const isFull = element.maxLength >= 0 && element.value.length - (end - start) >= element.maxLength;
    if (!isFull) edit(element, inputType, data, () => replace(element, [start, end], text));
  } else if (matches(element, "[contenteditable]") && isTextField(element)) {
    edit(element, inputType, data, () => element.append(text));
  }
}

export function deleteText(element: Element, direction: 1 | -1): void {
  if (!isField(element)) return;
  const [start, end] = selectionOf(element);
  const range: [number, number] = start < end ? [start, end] : direction < 0 ? [start - 1, end] : [start, end + 1];
  if (range[0] < 0 || range[1] > element.value.length) return;
  edit(element, direction < 0 ? "deleteContentBackward" : "deleteContentForward", null, () =>
    replace(element, range, ""),
  );
}

export function moveCaret(element: Element, key: string): void {
  if (!isField(element)) return;
  const [start, end] = selectionOf(element);
  const step = start === end ? 1 : 0;
  const offset = { ArrowLeft: Math.max(start - step, 0), ArrowRight: end + step, Home: 0, End: element.value.length }[
    key
  ];
  if (offset !== undefined) placeCaret(element, offset);
}

export function selectAll(element: Element): void {
  if (isField(element)) element.select();
}

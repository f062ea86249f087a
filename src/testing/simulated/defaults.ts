// What a browser does with a key that the page has not prevented, as far as a DOM with no layout can show it.
import { matches } from "../../dom/tree.ts";
import { COMMANDING, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { isShown } from "../../page/visibility.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import { dispatchKey } from "./events.ts";
import { deleteText, insertText, moveCaret, selectAll } from "./text.ts";

const BUTTONS = "button,summary,input[type=button],input[type=submit],input[type=reset],input[type=image]";
const TOGGLES = "input[type=checkbox],input[type=radio]";
const FOCUSABLE =
  "a[href],button,input:not([type=hidden]),select,textarea,summary,[tabindex],[contenteditable]:not([contenteditable=false])";

/** `focus` is the element that has it now, which a handler may have changed. */
export function afterKeydown(focus: Element, stroke: Stroke): void {
  const { key, keyCode, modifiers, text } = stroke;
  if (text && !dispatchKey(focus, stroke, "keypress")) return;
  if (text && key === "Enter") enter(focus);
  else if (text) insertText(focus, text);
  else if (modifiers === (PLATFORM === "mac" ? META : CONTROL) && keyCode === 65) selectAll(focus);
  else if (modifiers & COMMANDING) return;
  else if (key === "Tab") tabFrom(focus, modifiers & SHIFT ? -1 : 1);
  else if (key === "Backspace" || key === "Delete") deleteText(focus, key === "Backspace" ? -1 : 1);
  else if (!modifiers) moveCaret(focus, key);
}

/** Only if its keydown was not prevented either. */
export function afterKeyup(focus: Element, { key }: Stroke): void {
  if (key === " " && matches(focus, `${BUTTONS},${TOGGLES}`)) (focus as HTMLElement).click();
}

function enter(focus: Element): void {
  if (matches(focus, `${BUTTONS},a[href]`)) (focus as HTMLElement).click();
  else if (focus.localName === "input") submit((focus as HTMLInputElement).form);
  else insertText(focus, "\n");
}

function submit(form: HTMLFormElement | null): void {
  const button = form?.querySelector<HTMLElement>("button:not([type=button]):not([type=reset]),input[type=submit]");
  if (button) button.click();
  else if (form?.querySelectorAll("input:not([type=hidden])").length === 1) form.requestSubmit();
}

function tabFrom(focus: Element, step: 1 | -1): void {
  const isStop = (element: Element): boolean =>
    matches(element, FOCUSABLE) &&
    !matches(element, ':disabled,[tabindex^="-"]') &&
    !element.closest("[inert],[hidden]") &&
    isShown(element);
  const places = elementsIn(focus.ownerDocument).filter((element) => element === focus || isStop(element));
  const next = focus.localName === "body" && step < 0 ? places.at(-1) : places[places.indexOf(focus) + step];
  if (next) (next as HTMLElement).focus();
  else (focus as HTMLElement).blur();
}

/** An element that has a shadow root stands for what is in there. */
function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll("*")].flatMap((element) =>
    element.shadowRoot ? elementsIn(element.shadowRoot) : element,
  );
}

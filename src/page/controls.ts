import { matches } from "../dom/tree.ts";
import { isNamedKey } from "../keys/characters.ts";
import { ALT, COMMANDING, CONTROL, META, POSITION, SHIFT } from "../keys/modifiers.ts";
import { PLATFORM } from "../keys/platform.ts";
import type { Reading } from "../keys/read.ts";
import { EXPANDED, isPopupList, TRIGGER } from "./popup.ts";
import { styleOf } from "./visibility.ts";

const mod = (): number => (PLATFORM === "mac" ? META : CONTROL);

/** On macOS, Option types characters and moves by words. */
const option = (): number => (PLATFORM === "mac" ? ALT : 0);

const CARET_KEYS = /^(Arrow|Home|End|Page)/;

/** Whether a control uses a key. A position has POSITION among its modifiers. */
type Uses = (key: string, modifiers: number) => boolean;

/* @__NO_SIDE_EFFECTS__ */
function workedBy(keys: RegExp): Uses {
  return (key, modifiers) => !(modifiers & (COMMANDING | POSITION)) && keys.test(key);
}

const types: Uses = (key, modifiers) =>
  !(modifiers & (COMMANDING | POSITION) & ~option()) && (!isNamedKey(key) || key === "Dead");
const enters: Uses = (key, modifiers) => key === "Enter" && !(modifiers & ~(SHIFT | option()));
const movesCaret: Uses = (key, modifiers) => CARET_KEYS.test(key) && !(modifiers & ~(mod() | SHIFT | option()));
const selectsAll: Uses = (key, modifiers) => modifiers === mod() && key === "a";
const copies: Uses = (key, modifiers) =>
  key === "Insert" ? modifiers === CONTROL : modifiers === mod() && key === "c";
const picks: Uses = (key, modifiers) => types(key, modifiers) || enters(key, modifiers) || CARET_KEYS.test(key);

/** Deleting, cut, paste, undo and redo. */
const edits: Uses = (key, modifiers) => {
  if (/^(Backspace|Delete)$/.test(key)) return !(modifiers & ~(mod() | option() | SHIFT));
  if (key === "Insert") return modifiers === SHIFT;
  return modifiers === mod() ? /^[vxyz]$/.test(key) : modifiers === (mod() | SHIFT) && /^[vz]$/.test(key);
};

/** Windows types a character for Alt with its number. */
const typesAltCode: Uses = (key, modifiers) =>
  PLATFORM === "win" && modifiers === (ALT | POSITION) && /^Numpad\d/.test(key);

/** What a text field gives up to the widget that it is the trigger of. */
const drivesList = workedBy(/^(ArrowUp|ArrowDown|Enter)/);

const TEXT = [types, enters, movesCaret, selectsAll, copies, edits, typesAltCode];
const READ_ONLY = [movesCaret, selectsAll, copies];
const BUTTON = [workedBy(/^( |Enter)/)];
const LINK = [workedBy(/^Enter/)];
const MEDIA = [workedBy(/^( |Arrow|Home|End)/)];
const INPUTS: Record<string, Uses[]> = {
  checkbox: [workedBy(/^ /)],
  radio: [workedBy(/^( |Arrow)/)],
  range: [workedBy(CARET_KEYS)],
};

/** The keys that an element uses when it has focus. */
function usesOf(element: Element): Uses[] | undefined {
  const tag = element.localName;
  // An event may also be dispatched on a document or a window.
  if (!tag) return undefined;
  const { type, readOnly, href, controls } = element as HTMLInputElement & HTMLAnchorElement & HTMLMediaElement;
  const role = element.getAttribute("role") ?? "";
  const name = tag === "input" ? type : tag;
  const isButton = /^(button|summary|submit|reset|image|file|color)$/.test(name);
  const takesText = !isButton && (tag === "input" ? !INPUTS[name] : tag === "textarea" || isEditable(element));
  const isReadOnly = (): boolean => readOnly || element.getAttribute("aria-readonly") === "true";

  if (/^(select|option)$/.test(tag)) return element.closest("select")?.multiple ? [picks, selectsAll] : [picks];
  // A button that pops up a listbox is the older way to write a combobox.
  const isCombobox = /\bcombobox\b/.test(role) || element.getAttribute("aria-haspopup") === "listbox";
  if (isCombobox && (!takesText || isReadOnly())) return [picks];
  if (/\b(text|search)box\b/.test(role) || takesText) return isReadOnly() ? READ_ONLY : TEXT;
  if (isButton) return BUTTON;
  if (tag === "input") return INPUTS[name];
  if (/^(video|audio)$/.test(tag) && controls) return MEDIA;
  if (href) return LINK;
  // There is no seeing what has focus in there, and to eat someone's typing is the worse mistake.
  return hidesFocus(element, tag) ? TEXT : undefined;
}

/** The tags that may have a shadow root, and that do not take focus by themselves. */
export const SHADOW_HOSTS = /-|^(div|span|p|section|article|aside|main|nav|header|footer)$/;

/** Whether focus is in its closed shadow root: it can have one, and has focus though it cannot take any itself. */
function hidesFocus(element: Element, tag: string): boolean {
  if (element.hasAttribute("tabindex") || !SHADOW_HOSTS.test(tag)) return false;
  if ((element.getRootNode() as Document).activeElement !== element || element.shadowRoot?.activeElement) return false;
  // Where there is no layout, as in jsdom, any built-in element can have focus.
  if (!tag.includes("-") && !element.ownerDocument.documentElement.clientWidth) return false;
  // Browsers let the keyboard focus what scrolls.
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return !(overflows && /auto|scroll/.test(styleOf(element).overflow));
}

function isEditable(element: Element): boolean {
  const { isContentEditable, editContext } = element as HTMLElement & { editContext?: object };
  if (editContext) return true;
  // jsdom has the attribute, but not the property.
  return (
    isContentEditable ??
    /^(|true|plaintext-only)$/.test(`${element.closest("[contenteditable]")?.getAttribute("contenteditable")}`)
  );
}

export function isTextField(element: Element): boolean {
  const uses = usesOf(element);
  return uses === TEXT || uses === READ_ONLY;
}

/**
 * What uses this keystroke itself, and so keeps it from a keymap at this depth of the path: the focused element,
 * or a popup on the way. A keymap on the parent of a popup's trigger is that widget's own. A closed
 * button can work by itself, so there the parent must also bind ArrowDown.
 */
export function keeperOf(
  path: readonly EventTarget[],
  depth: number,
  readings: readonly Reading[],
  bindsArrowDown?: () => boolean,
): Element | undefined {
  const isUsed = (uses: Uses): boolean => readings.some(({ key, modifiers }) => uses(key, modifiers));
  const focus = path[0] as Element;
  const home = path[depth] as Element | undefined;
  const uses = usesOf(focus);

  if (uses?.some(isUsed)) {
    if (depth > 1 || !isWrapper(home) || !matches(focus, TRIGGER)) return focus;
    if (matches(focus, `button:not(${EXPANDED})`) && !bindsArrowDown?.()) return focus;
    // A row that takes focus itself, and has a menu button, is no dropdown.
    const stillUses = uses === TEXT ? !isUsed(drivesList) : matches(home, "[tabindex]") && BUTTON.some(isUsed);
    return stillUses ? focus : undefined;
  }
  const popup = isUsed(types) ? (path.slice(0, depth).find(isPopupList) as Element | undefined) : undefined;
  return popup && isWrapper(home) && home.querySelector(`:scope>${EXPANDED}`) ? undefined : popup;
}

/** The body is the parent of much else, and stands for the page. */
function isWrapper(target: Element | undefined): target is Element {
  return !!target && matches(target, ":not(body)");
}

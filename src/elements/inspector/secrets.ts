// Which elements may hold a secret. No rule finds them all, so each errs on the side of hiding.
import { together } from "../../dom/listener.ts";
import { findAll, matches } from "../../dom/tree.ts";
import { listenEverywhere } from "../../dom/windows.ts";
import { isTextField, SHADOW_HOSTS } from "../../page/controls.ts";
import { styleOf } from "../../page/visibility.ts";

/** What a name, an id or a label may say. `apiKey` counts as two words, and so does `pin1`. */
const SECRET_WORDS = [
  /passw|pass(code|phrase)|secret|token|credential/,
  /\b(pass|pwd?|pin|otp|totp|mfa|2fa|cv[vc]|csc|ssn|iban|cc|seed|mnemonic)\b/,
  /\b(api|private|access|licen[cs]e) ?key|\bcard ?(num|no\b)|\b(time|security|verification|recovery|auth) code/,
  /kennwort|contrase|mot de passe|senha|wachtwoord|hasło|пароль|密码|密碼|パスワード|비밀번호/,
];

const NAMING_ATTRIBUTES = ["name", "id", "autocomplete", "placeholder", "aria-label", "title"];

/** The boxes of a one-time code or a PIN often have no name at all. */
const CODE_BOXES = 'input[maxlength="1"],input[maxlength][inputmode=numeric]';

const FIELDS = "input,textarea,[contenteditable],[contenteditable] *";

/** A field that has once held a secret still does when it is revealed. */
const secretFields = new WeakSet<EventTarget>();

/** The app may have copied it anywhere, and may keep it after the field has gone. */
let hasSecretBeenTyped = false;

export function soundsSecret(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|[^\p{L}\d]+/gu, " ").toLowerCase();
  return SECRET_WORDS.some((pattern) => pattern.test(words));
}

export function holdsSecret(target: EventTarget | undefined): boolean {
  const element = target as Element;
  if (isMarkedSecret(element)) secretFields.add(element);
  return (
    secretFields.has(element) || (mayHideFocus(element) && (isTextField(element) || element.localName.includes("-")))
  );
}

function isMarkedSecret(element: Element): boolean {
  if (matches(element, `input[type=password],${CODE_BOXES}`)) return true;
  if (!isTextField(element)) return false;
  const style = styleOf(element);
  const isMasked =
    /disc|circle|square/.test(style.getPropertyValue("-webkit-text-security")) ||
    /password|security|dots/i.test(style.fontFamily);
  const isInClosedRoot = (element.getRootNode() as ShadowRoot).mode === "closed";
  return isMasked || isInClosedRoot || namesOf(element).some((name) => name && soundsSecret(name));
}

function namesOf(field: Element): (string | null | undefined)[] {
  const ids = field.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const root = field.getRootNode() as Partial<Document>;
  const labels = [...((field as HTMLInputElement).labels ?? []), ...ids.map((id) => root.getElementById?.(id))];
  return [...NAMING_ATTRIBUTES.map((name) => field.getAttribute(name)), ...labels.map((label) => label?.textContent)];
}

/** Whether focus may be in its closed shadow root. Under the keyboard, an element that has focus itself shows a ring. */
export function mayHideFocus(element: Element): boolean {
  if (!element.localName || matches(element, FIELDS) || element.shadowRoot) return false;
  const couldHostOne = SHADOW_HOSTS.test(element.localName);
  return couldHostOne && matches(element, ":focus") && (isTextField(element) || !matches(element, ":focus-visible"));
}

/** Whether the page has, or has had, a secret that a condition might read. */
export function knowsSecret(page: Document): boolean {
  const isFilled = (field: Element): boolean => !!(field as HTMLInputElement).value && holdsSecret(field);
  return (hasSecretBeenTyped ||= findAll(page, "input,textarea").some(isFilled));
}

/** Notes the secret fields before they are revealed or replaced. Returns a function that stops it. */
export function watchForSecrets(page: Document): () => void {
  const fieldsIn = (nodes: NodeList): Element[] =>
    ([...nodes] as Element[]).flatMap((node) =>
      matches(node, "input") ? node : [...(node.querySelectorAll?.("input") ?? [])],
    );

  function onMutations(records: MutationRecord[]): void {
    for (const { target, oldValue } of records) if (oldValue === "password") secretFields.add(target);
    // Some apps reveal a password by putting another field in its place.
    const wasSecret = (field: Element): boolean => secretFields.has(field) || matches(field, "[type=password]");
    const added = records.flatMap(({ addedNodes }) => fieldsIn(addedNodes));
    const removed = records.flatMap(({ removedNodes }) => fieldsIn(removedNodes));
    if (removed.length === added.length && removed.some(wasSecret)) for (const field of added) secretFields.add(field);
  }

  function onInput(event: Event): void {
    const focus = event.composedPath()[0] as Element;
    // Text can go into what is no field only by way of a closed shadow root.
    if (focus.localName && !matches(focus, `${FIELDS},select`) && !isTextField(focus)) secretFields.add(focus);
    hasSecretBeenTyped ||= holdsSecret(focus);
  }

  const observer = new MutationObserver(onMutations);
  observer.observe(page, { subtree: true, childList: true, attributeFilter: ["type"], attributeOldValue: true });
  const onFocus = (event: Event): void => void holdsSecret(event.composedPath()[0]);
  return together([
    () => observer.disconnect(),
    listenEverywhere("focusin", { handle: onFocus, capture: true }),
    listenEverywhere("beforeinput", { handle: onInput, capture: true }),
  ]);
}

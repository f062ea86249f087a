// Which elements may hold a secret. No rule finds them all, so each errs on the side of hiding.
import { together } from "../../dom/listener.ts";
import { findAll, matches } from "../../dom/tree.ts";
import { connected, listenEverywhere } from "../../dom/windows.ts";
import { isTextField, SHADOW_HOSTS } from "../../page/controls.ts";
import { isShown, styleOf } from "../../page/visibility.ts";
import { hasSecretName } from "./secret-names.ts";

/** The boxes of a one-time code or a PIN often have no name at all. */
const CODE_BOXES = 'input[maxlength="1"],input[maxlength][inputmode=numeric]';

const PASSWORD = "input[type=password]";

const FIELDS = "input,textarea,[contenteditable],[contenteditable] *";

/** A field that has once held a secret still does when it is revealed. */
const secretFields = new WeakSet<EventTarget>();

/** The password field that each parent has had. An app may reveal it by showing another field in its place. */
const passwordIn = new WeakMap<Node, Element>();

/** The app may have copied it anywhere, and may keep it after the field has gone. */
let hasSecretBeenTyped = false;

export function holdsSecret(target: EventTarget | undefined): boolean {
  const element = target as Element;
  if (matches(element, PASSWORD)) notePassword(element);
  else if (isMarkedSecret(element) || replacesPassword(element)) secretFields.add(element);
  return (
    secretFields.has(element) || (mayHideFocus(element) && (isTextField(element) || element.localName.includes("-")))
  );
}

function notePassword(field: Element): void {
  secretFields.add(field);
  if (field.parentNode) passwordIn.set(field.parentNode, field);
}

function replacesPassword(element: Element): boolean {
  const password = element.parentNode && passwordIn.get(element.parentNode);
  return !!password && isTextField(element) && !(password.isConnected && isShown(password));
}

function isMarkedSecret(element: Element): boolean {
  if (matches(element, CODE_BOXES)) return true;
  if (!isTextField(element)) return false;
  const style = styleOf(element);
  const isMasked =
    /disc|circle|square/.test(style.getPropertyValue("-webkit-text-security")) ||
    /password|security|dots/i.test(style.fontFamily);
  const { mode, host } = element.getRootNode() as Partial<ShadowRoot>;
  // A web component has the name and the label of the field inside it.
  return isMasked || mode === "closed" || hasSecretName(element) || (!!mode && hasSecretName(host as Element));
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

/** In every open shadow root, however large the page. */
function passwordFieldsIn(root: ParentNode): Element[] {
  const hosts = [...root.querySelectorAll("*")].filter(({ shadowRoot }) => shadowRoot);
  const inHosts = hosts.flatMap(({ shadowRoot }) => passwordFieldsIn(shadowRoot as ShadowRoot));
  return [...root.querySelectorAll(PASSWORD), ...inHosts];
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
    const wasSecret = (field: Element): boolean => secretFields.has(field) || matches(field, PASSWORD);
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

  /** The observer sees into no shadow root or frame, and any button may reveal a password there. */
  function noteAllPasswords(): void {
    const pages = [page, ...[...connected].map((view) => view.document)];
    for (const field of pages.flatMap(passwordFieldsIn)) notePassword(field);
  }

  noteAllPasswords();
  const observer = new MutationObserver(onMutations);
  observer.observe(page, { subtree: true, childList: true, attributeFilter: ["type"], attributeOldValue: true });
  const onFocus = (event: Event): void => void holdsSecret(event.composedPath()[0]);
  return together([
    () => observer.disconnect(),
    listenEverywhere("focusin", { handle: onFocus, capture: true }),
    ...["pointerdown", "click"].map((type) => listenEverywhere(type, { handle: noteAllPasswords, capture: true })),
    listenEverywhere("beforeinput", { handle: onInput, capture: true }),
  ]);
}

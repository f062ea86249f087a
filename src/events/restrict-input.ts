import { assertTarget, listen, together, untilAborted } from "../dom/listener.ts";
import { replaceInserted, textOf, typeInto } from "./editing.ts";

/**
 * Keeps out of a field every character that `allowed` does not match, whether it is typed, pasted,
 * dropped or composed. The allowed part of a paste goes in. Returns a function that lifts the restriction.
 *
 * @example
 * restrictInput(cardNumber, /[0-9 ]/);
 */
export function restrictInput(
  field: HTMLElement | null,
  allowed: RegExp,
  { signal }: { signal?: AbortSignal } = {},
): () => void {
  assertTarget(field);
  if (typeof allowed?.test !== "function") throw new TypeError("keyfold: `allowed` must be a regular expression");
  // With the g or y flag, each test would start where the last one ended.
  const character = new RegExp(allowed.source, allowed.flags.replace(/[gy]/g, ""));
  const allowedPart = (text: string): string => [...text].filter((each) => character.test(each)).join("");

  /** What the field held just before each repair. Undo and redo must not stop there. */
  const unrepaired = new Set<string>();

  const filter = (event: InputEvent): void => {
    if (event.isComposing || !event.cancelable || event.defaultPrevented) return;
    const text = incomingText(event, field);
    const part = allowedPart(text);
    if (part === text) return;
    event.preventDefault();
    if (part) typeInto(field, part);
  };

  // A composition, some on-screen keyboards and autofill cannot be stopped, only corrected afterwards.
  const repair = (inserted: string): void => {
    const part = allowedPart(inserted);
    if (part === inserted) return;
    const before = textOf(field);
    replaceInserted(field, inserted, part);
    if (textOf(field) !== before) unrepaired.add(before);
  };

  const afterInput = ({ isComposing, inputType = "", data }: InputEvent): void => {
    if (isComposing) return;
    if (inputType.startsWith("history")) {
      if (unrepaired.has(textOf(field))) field.ownerDocument.execCommand(inputType === "historyUndo" ? "undo" : "redo");
    } else repair(data ?? (/^(insertReplacementText)?$/.test(inputType) ? textOf(field) : ""));
  };

  return untilAborted(signal, () =>
    together([
      listen(field, "beforeinput", { handle: filter }),
      // Capturing, so that the app's own listeners see the corrected text.
      listen(field, "input", { handle: afterInput, capture: true, passive: true }),
      listen<CompositionEvent>(field, "compositionend", {
        handle: ({ data }) => repair(data ?? ""),
        capture: true,
        passive: true,
      }),
    ]),
  );
}

function incomingText({ inputType, data, dataTransfer }: InputEvent, field: HTMLElement): string {
  // Enter in a one-line field inserts nothing: it submits the form.
  if (/^insert(LineBreak|Paragraph)$/.test(inputType)) return field.localName === "input" ? "" : "\n";
  return inputType.startsWith("insert") ? (data ?? dataTransfer?.getData("text/plain") ?? "") : "";
}

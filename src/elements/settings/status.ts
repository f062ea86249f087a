import type { Changes } from "../../customize/changes.ts";
import { editingOf } from "../../customize/editing.ts";
import { withoutStep } from "../../customize/entries.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { fingerprint } from "../../keymap/fingerprint.ts";
import { create, createButton } from "../shared/dom.ts";
import { toNodes } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";

/** Each thing that the person has done, the latest last. */
export type History = { before: Changes; after: Changes; text: string }[];

export interface Status {
  element: HTMLElement;
  /** With no text, it says what Undo would take back. */
  say(text: string): void;
  /** Tells a screen reader what others can see in the row. */
  announce(text: string): void;
  /** Makes a change that can be undone, and says what came of it. */
  step(change: () => void, describe: () => string): void;
}

/** The bar with the latest message and Undo. `onLastUndo` must take the focus, because the button then goes. */
export function createStatus(keymap: UserKeymap, history: History, labels: AllLabels, onLastUndo: () => void): Status {
  const { changes, edit } = editingOf(keymap);
  const message = create("p", { role: "status", dir: "auto" });
  const undo = createButton(labels.undo, undoLast);
  const announcement = create("span", { class: "unseen", "aria-live": "polite" });
  const element = create("div", { part: "status" }, announcement, message);

  function say(text: string): void {
    message.replaceChildren(...toNodes(text || (history.at(-1)?.text ?? "")));
    // It stays in the page while it is empty, or a screen reader would miss its first message.
    element.classList.toggle("unseen", !message.textContent);
    if (!history.length) undo.remove();
    else if (!undo.parentNode) element.append(undo);
  }

  function undoLast(): void {
    const last = history.pop();
    if (!history.length) onLastUndo();
    if (last) edit((now) => withoutStep(now, last.before, last.after));
    say(labels.undone);
  }

  function step(change: () => void, describe: () => string): void {
    const before = changes();
    const known = keymap.issues.map((issue) => issue.message);
    try {
      change();
    } catch (error) {
      say(labels.problem((error as Error).message));
      return;
    }
    if (fingerprint(before) !== fingerprint(changes())) history.push({ before, after: changes(), text: describe() });
    // The list of problems may be out of sight.
    const problem = keymap.issues.find((issue) => !known.includes(issue.message));
    say(problem ? `${describe()} ${labels.problem(problem.message)}` : describe());
  }

  say("");
  return { element, say, step, announce: (text) => announcement.replaceChildren(text) };
}

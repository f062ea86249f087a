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
  /** Makes a change that can be undone, and says what came of it. A click that is under way must end before that. */
  step(change: () => void, describe: () => string, click?: Promise<void>): void;
}

interface Listeners {
  /** A change is about to be made or undone. */
  onStep(): void;
  /** It must take the focus, because the button then goes. */
  onLastUndo(): void;
}

/** The bar with the latest message and Undo. */
export function createStatus(
  keymap: UserKeymap,
  history: History,
  labels: AllLabels,
  { onStep, onLastUndo }: Listeners,
): Status {
  const { changes, edit } = editingOf(keymap);
  const message = create("p", { role: "status", dir: "auto" });
  const undo = createButton(labels.undo, undoLast);
  const announcement = create("span", { class: "unseen", "aria-live": "polite" });
  const element = create("div", { part: "status" }, announcement, message);

  function say(text: string): void {
    message.replaceChildren(...toNodes(text || (history.at(-1)?.text ?? ""), labels));
    // It stays in the page while it is empty, or a screen reader would miss its first message.
    element.classList.toggle("unseen", !message.textContent);
    if (!history.length) undo.remove();
    else if (!undo.parentNode) element.append(undo);
  }

  function undoLast(): void {
    onStep();
    const last = history.pop();
    if (!history.length) onLastUndo();
    if (last) edit((now) => withoutStep(now, last.before, last.after));
    say(labels.undone);
  }

  function step(change: () => void, describe: () => string, click?: Promise<void>): void {
    // The bar may move what is being clicked, when it appears.
    const tell = (text: string): void => (click ? void click.then(() => say(text)) : say(text));
    if (!click) onStep();
    const before = changes();
    const known = keymap.issues.map((issue) => issue.message);
    try {
      change();
    } catch (error) {
      tell(labels.problem((error as Error).message));
      return;
    }
    if (fingerprint(before) !== fingerprint(changes())) history.push({ before, after: changes(), text: describe() });
    // The list of problems may be out of sight.
    const problem = keymap.issues.find((issue) => !known.includes(issue.message));
    tell(problem ? `${describe()} ${labels.problem(problem.message)}` : describe());
  }

  say("");
  return { element, say, step, announce: (text) => announcement.replaceChildren(text) };
}

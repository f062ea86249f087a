import { editingOf } from "../../customize/editing.ts";
import { entryAt, withoutEntry } from "../../customize/entries.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { KeymapIssue } from "../../keymap/keymap-error.ts";
import { create, createButton } from "../shared/dom.ts";
import { leftToRight, toNodes } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import type { Status } from "./status.ts";

/** The problems with the saved changes. Dismissing one drops the change that has it. `onDismiss` must take the focus. */
export function createProblems(
  keymap: UserKeymap,
  labels: AllLabels,
  status: Status,
  onDismiss: () => void,
): { element: HTMLElement; update(): void } {
  const { changes, edit } = editingOf(keymap);
  const element = create("div", { part: "problems", role: "alert" });
  /** Those that are about no entry, such as a full storage, can only be put out of sight. */
  const hidden = new Set<string>();

  function dismiss({ path, message }: KeymapIssue): void {
    const entry = entryAt(changes(), path);
    onDismiss();
    if (entry === undefined) hidden.add(message);
    else
      status.step(
        () => edit((now) => withoutEntry(now, entry)),
        () => labels.changed(labels.dismiss, message),
      );
    update();
  }

  function update(): void {
    const rows = keymap.issues
      .filter(({ message }) => !hidden.has(message))
      .map((issue) => {
        const button = createButton(labels.dismiss, () => dismiss(issue), {
          "aria-label": `${labels.dismiss}: ${issue.message}`,
        });
        return create(
          "div",
          {},
          create("p", { dir: "auto" }, ...toNodes(labels.problem(leftToRight(issue.message)), labels)),
          button,
        );
      });
    element.replaceChildren(...rows);
  }
  return { element, update };
}

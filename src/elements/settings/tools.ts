import { editingOf } from "../../customize/editing.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { readKeymapFile } from "../../keymap/file/read.ts";
import { create, createButton } from "../shared/dom.ts";
import { leftToRight } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";
import type { Status } from "./status.ts";

/** The buttons that act on every shortcut at once: import, export and reset. */
export function createTools(keymap: UserKeymap, labels: AllLabels, { say, step }: Status): HTMLElement[] {
  /** How many of the file's entries would not apply, or why it must not replace the person's changes. */
  function examine(bytes: Uint8Array): number | string {
    const { keymap: found, definition, foreign, issues } = readKeymapFile(bytes);
    const [issue] = issues;
    const hasNothing = !definition || !(found.bindings.length || found.removals.length);
    if (hasNothing && issue) return leftToRight(foreign ?? `${issue.message} (${issue.line}:${issue.column})`);
    if (hasNothing) return labels.emptyFile;
    const { entries, applicable } = editingOf(keymap).previewImport(bytes);
    return applicable ? entries - applicable : labels.nothingApplies;
  }

  async function importFile(file: File): Promise<void> {
    const refuse = (cause: string): void => say(labels.notImported(file.name, cause));
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const left = examine(bytes);
      if (typeof left === "string") return refuse(left);
      step(
        () => keymap.import(bytes),
        () => (left ? `${labels.imported(file.name)} ${labels.skipped(left)}` : labels.imported(file.name)),
      );
    } catch (error) {
      refuse(leftToRight(`${error}`));
    }
  }

  function exportFile(): void {
    const href = URL.createObjectURL(new Blob([keymap.export()], { type: "application/json" }));
    create("a", { href, download: "keybindings.json" }).click();
    // Safari starts the download later than the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const picker = create("input", { type: "file", accept: ".json,.jsonc,application/json", hidden: "" });
  picker.addEventListener("change", async () => {
    for (const file of [...(picker.files ?? [])]) await importFile(file);
    // Otherwise choosing the same file again would not be a change.
    picker.value = "";
  });

  return [
    picker,
    createButton(labels.import, () => picker.click()),
    createButton(labels.export, exportFile),
    createButton(labels.resetAll, () =>
      step(
        () => keymap.reset(),
        () => labels.wasReset,
      ),
    ),
  ];
}

import type { UserKeymap } from "../customize/user-keymap.ts";
import { KeymapError } from "../keymap/keymap-error.ts";
import { create, createButton } from "./dom.ts";
import type { Labels } from "./labels.ts";

/** Tells the person what happened. `undo` is offered beside the text. */
export type Say = (text: string, undo?: () => void) => void;

/** The buttons that act on every shortcut at once: import, export and reset. */
export function createTools(keymap: UserKeymap, labels: Labels, say: Say): HTMLElement[] {
  function replaceAll(edit: () => void, text: string): void {
    const before = keymap.export();
    edit();
    say(text, () => keymap.import(before));
  }

  async function importFile(file: File): Promise<void> {
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      replaceAll(() => keymap.import(bytes), labels.imported(file.name));
    } catch (error) {
      const issue = error instanceof KeymapError ? error.issues[0] : undefined;
      say(labels.notImported(file.name, issue ? `${issue.message} (${issue.line}:${issue.column})` : `${error}`));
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
    createButton(labels.resetAll, () => replaceAll(() => keymap.reset(), labels.wasReset)),
  ];
}

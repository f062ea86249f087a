import type { UserKeymap } from "../../customize/user-keymap.ts";
import { readKeymapFile } from "../../keymap/file/read.ts";
import { create, createButton } from "../shared/dom.ts";
import { leftToRight } from "../shared/keycaps.ts";
import type { Labels } from "../shared/labels.ts";
import type { Status } from "./status.ts";

/** Why a file must not replace the person's changes, if it must not. */
function refusalOf(bytes: Uint8Array): string | undefined {
  const { keymap, definition, isBlank, issues } = readKeymapFile(bytes);
  const [issue] = issues;
  if (isBlank) return "there is no keymap in it";
  const hasNothing = !definition || !(keymap.bindings.length || keymap.removals.length);
  return issue && hasNothing ? `${issue.message} (${issue.line}:${issue.column})` : undefined;
}

/** The buttons that act on every shortcut at once: import, export and reset. */
export function createTools(keymap: UserKeymap, labels: Labels, { say, step }: Status): HTMLElement[] {
  async function importFile(file: File): Promise<void> {
    const refuse = (cause: unknown): void => say(labels.notImported(file.name, leftToRight(`${cause}`)));
    const buffer = await file.arrayBuffer().catch(refuse);
    if (!buffer) return;
    const bytes = new Uint8Array(buffer);
    const refusal = refusalOf(bytes);
    if (refusal) refuse(refusal);
    else
      step(
        () => keymap.import(bytes),
        () => labels.imported(file.name),
      );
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

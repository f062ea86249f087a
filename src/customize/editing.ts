import type { Changes } from "./changes.ts";
import type { Edit } from "./store.ts";
import type { UserCommand } from "./view.ts";

/** What `<keyfold-settings>` needs of a user keymap, beyond what is public. */
export interface Editing {
  changes(): Changes;
  edit(edit: Edit): void;
  /** The commands as they would be, were this one given these keys or, without any, reset. */
  preview(command: UserCommand, keys?: readonly string[]): readonly UserCommand[];
  /** How many entries a file has, and how many of them would apply. It throws where `import` would. */
  previewImport(file: Uint8Array): { entries: number; applicable: number };
}

/** A property, because a framework may hand the element a proxy of the keymap. */
export const EDITING: unique symbol = /* @__PURE__ */ Symbol.for("keyfold.editing");

export function editingOf(keymap: object): Editing {
  return (keymap as { [EDITING]: Editing })[EDITING];
}

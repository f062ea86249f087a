import { lazyUserKeymap } from "keyfold/customize/lazy";
import defaults from "./keys.json?keymap";

export const keymap = lazyUserKeymap(defaults, { storageKey: "notes.shortcuts" });

// Makes runCommand and useShortcut accept only these commands.
declare module "keyfold" {
  interface Register {
    keymaps: typeof defaults;
  }
}

export type { Shortcut } from "../shortcut.ts";
export { injectCommands, injectHeld, injectShortcut } from "./commands.ts";
export { injectKeymap, injectKeys } from "./inject-keymap.ts";

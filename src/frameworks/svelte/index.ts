export type { Shortcut } from "../shortcut.ts";
export { attachKeymap, attachKeys } from "./attach.ts";
export { useCommands, useHeld, useShortcut } from "./commands.ts";
export { useKeymap, useKeys } from "./use-keymap.ts";

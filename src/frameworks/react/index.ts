"use client";

export type { Shortcut } from "../shortcut.ts";
export { useCommands, useHeld, useShortcut } from "./commands.ts";
export { Keys, type KeysProps } from "./keys.ts";
export { useKeymap, useKeys } from "./use-keymap.ts";

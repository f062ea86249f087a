export { type BindOptions, bind } from "./dispatch/bind.ts";
export { bindKeys } from "./dispatch/bind-keys.ts";
export { PASS } from "./dispatch/commands.ts";
export { withArgs } from "./dispatch/with-args.ts";
export { defineKeymap } from "./keymap/define.ts";
export type { BindingDefinition, KeymapDefinition } from "./keymap/definition.ts";
export type { Keymap } from "./keymap/keymap.ts";
export { mergeKeymaps } from "./keymap/merge.ts";
export { KeymapError, type KeymapIssue } from "./keymap/problems.ts";

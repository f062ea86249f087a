export { recordKey } from "./record.ts";
export { createUserKeymap, type UserKeymap } from "./user-keymap.ts";
export type { UserCommand } from "./view.ts";

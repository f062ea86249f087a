export { recordKey } from "./record.ts";
export { createUserKeymap, type UserKeymap } from "./user-keymap.ts";

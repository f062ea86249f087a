export { onFocusLeave } from "./focus-leave.ts";
export { type DecodedKeyboardEvent, decodeKeyboardEvent } from "./keyboard.ts";
export { on } from "./on.ts";
export { restrictInput } from "./restrict-input.ts";
export { targetChecked, targetText, targetValue } from "./target.ts";

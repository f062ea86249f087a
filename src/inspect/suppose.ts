import type { Keystroke } from "../dispatch/keystroke.ts";
import { capOf } from "../keys/labels.ts";
import { ALT, CONTROL, META, POSITION, SHIFT } from "../keys/modifiers.ts";
import type { Press } from "../keys/press.ts";
import { EXACT, type Reading } from "../keys/read.ts";
import { characterOf } from "../keys/typing.ts";

/** A keystroke that no router has seen, to ask what they would make of it. */
export function supposeKeystroke(event: KeyboardEvent, focus: Element, readings: readonly Reading[]): Keystroke {
  return { event, focus, readings, earlier: [], delay: 0, serial: Infinity, routers: [], choices: [], reached: [] };
}

/** The keystroke that a press stands for, with an event that function conditions can read. */
export function supposePress(press: Press, focus: Element): Keystroke {
  const key = press.pattern ? (characterOf(press) ?? "Unidentified") : capOf(press);
  const modifiers = press.modifiers & ~POSITION;
  const event = new KeyboardEvent("keydown", {
    key,
    ctrlKey: !!(modifiers & CONTROL),
    altKey: !!(modifiers & ALT),
    shiftKey: !!(modifiers & SHIFT),
    metaKey: !!(modifiers & META),
  });
  Object.defineProperty(event, "target", { value: focus });
  return supposeKeystroke(event, focus, [{ key, modifiers, rank: EXACT }]);
}

// On a Mac it is the system, and not the page's engine, that knows the keys for editing. The protocol must name them.
import { ALT, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";
import type { Platform } from "../../keys/platform.ts";
import type { Stroke } from "../keyboard/strokes.ts";

const WITH_MOD: Record<string, string> = { A: "selectAll", C: "copy", X: "cut", V: "paste", Z: "undo" };

/** For each key: alone, by words, and on a Mac with Command. */
const MOVES: Record<string, string[]> = {
  ArrowLeft: ["moveLeft", "moveWordLeft", "moveToLeftEndOfLine"],
  ArrowRight: ["moveRight", "moveWordRight", "moveToRightEndOfLine"],
  ArrowUp: ["moveUp", "moveToBeginningOfParagraph", "moveToBeginningOfDocument"],
  ArrowDown: ["moveDown", "moveToEndOfParagraph", "moveToEndOfDocument"],
  Backspace: ["deleteBackward", "deleteWordBackward", "deleteToBeginningOfLine"],
  Delete: ["deleteForward", "deleteWordForward", "deleteToEndOfLine"],
};

/** What Chromium should do for a keydown that the page does not prevent, unless it knows that by itself. */
export function editingCommandsFor({ key, keyCode, modifiers }: Stroke, platform: Platform): string[] {
  const isOnMac = process.platform === "darwin";
  if (platform !== "mac" && !isOnMac) return [];
  const [mod, byWords] = platform === "mac" ? [META, ALT] : [CONTROL, CONTROL];
  const held = modifiers & ~SHIFT;
  const hasShift = !!(modifiers & SHIFT);

  const move = MOVES[key]?.[[0, byWords, mod].indexOf(held)];
  if (move && (held || isOnMac)) return [hasShift && move.startsWith("move") ? `${move}AndModifySelection` : move];
  const command = held === mod ? WITH_MOD[String.fromCharCode(keyCode)] : undefined;
  if (!command) return [];
  return hasShift ? (command === "undo" ? ["redo"] : []) : [command];
}

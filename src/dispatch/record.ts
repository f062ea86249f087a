// What a keydown leaves in its key's record, for its repeats to read.

import { isTextField } from "../page/controls.ts";
import type { Keystroke } from "./keystroke.ts";
import { EDITS, type HeldKey, type PastMatch } from "./press.ts";
import { commandOf, isTaken, type Match } from "./resolve.ts";

/** For each element, the last press that went down on or in it. */
const lastPressIn = new WeakMap<EventTarget, number>();

/** Notes where a press went down, on the page and in a sequence. */
export function notePlace({ press, event, path, steps, readings }: Keystroke): void {
  if (!press) return;
  press.steps = steps;
  // A script's key types nothing, so there it matters only for the keys that may go back to an editor.
  const mayEdit = event.isTrusted || EDITS.test(readings[0]?.key ?? "");
  press.wasInText = mayEdit && isTextField(path[0] as Element);
  for (const node of path) lastPressIn.set(node, press.serial);
}

/** Whether this press, or a later one, went down on or in the element. */
export function wentDownIn(node: EventTarget, press: HeldKey): boolean {
  return (lastPressIn.get(node) ?? 0) >= press.serial;
}

/** Notes what each binding made of the press, and who has taken a repeat since. */
export function noteOutcomes({ press, matches, isRepeat }: Keystroke): void {
  if (!press) return;
  if (!isRepeat) press.matches = matches.map(copyOf);
  else {
    const newTakers = matches.filter((match) => isTaken(match) && !pastOf(match, press).some(isTaken));
    press.matches = [...press.matches, ...newTakers.map(copyOf)];
  }
}

/** What this layer's bindings of this command made of the press. */
export function pastOf(match: Match, press: HeldKey): PastMatch[] {
  const { layerSerial, command, isPrefix } = copyOf(match);
  return press.matches.filter(
    (past) => past.layerSerial === layerSerial && past.command === command && past.isPrefix === isPrefix,
  );
}

function copyOf(match: Match): PastMatch {
  const { layer, binding, isPrefix, outcome } = match;
  return { layerSerial: layer.serial, command: commandOf(match), args: binding.args, isPrefix, outcome };
}

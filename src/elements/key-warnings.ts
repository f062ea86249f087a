import { canBeActiveTogether } from "../check/conditions.ts";
import { mayTypeOnWindows, reserverOf } from "../check/reserved.ts";
import { isSameAction } from "../customize/actions.ts";
import { isCharacterKey } from "../customize/character-keys.ts";
import type { UserKeymap } from "../customize/user-keymap.ts";
import type { UserCommand } from "../customize/view.ts";
import { overlap } from "../keys/overlap.ts";
import { parseKey } from "../keys/parse.ts";
import { PLATFORM } from "../keys/platform.ts";
import { nameOf } from "./grouped-list.ts";
import { keysAsText } from "./keycaps.ts";
import type { Labels } from "./labels.ts";

/** What a person should know before they give this key to this command. */
export function warningsAbout(key: string, command: UserCommand, keymap: UserKeymap, labels: Labels): string[] {
  const presses = parseKey(key, PLATFORM);
  const shown = keysAsText([key], labels);
  const bindingsOf = (wanted: UserCommand) => keymap.bindings.filter((binding) => isSameAction(binding, wanted));
  const rivals = keymap.commands
    .filter(
      (other) => !isSameAction(other, command) && other.keys.some((text) => overlap(parseKey(text, PLATFORM), presses)),
    )
    .filter((other) =>
      bindingsOf(other).some((theirs) =>
        bindingsOf(command).some((ours) => canBeActiveTogether([ours, theirs], PLATFORM)),
      ),
    );
  const reserver = reserverOf(presses, PLATFORM);

  const warnings: string[] = [];
  if (rivals.length)
    warnings.push(
      labels.conflict(
        shown,
        rivals.map((rival) => nameOf(rival, labels)),
      ),
    );
  if (reserver) warnings.push(labels.reserved(shown, reserver === "browsers" ? undefined : reserver));
  if (PLATFORM === "win" && mayTypeOnWindows(presses)) warnings.push(labels.mayType(shown));
  if (!keymap.characterKeys && isCharacterKey({ presses })) warnings.push(labels.switchedOff(shown));
  return warnings;
}

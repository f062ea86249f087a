// The other commands that have a key, and who gets it where.
import { canBeActiveTogether, isNeverAlone, liesWithin } from "../../check/conditions.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import type { UserCommand } from "../../customize/view.ts";
import { isPageWide, pathFrom } from "../../dom/tree.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import { type Binding, keysOn } from "../../keymap/keymap.ts";
import { parseKey } from "../../keys/parse.ts";
import { PLATFORM } from "../../keys/platform.ts";
import type { Press } from "../../keys/press.ts";
import { type Layer, priorityOf } from "../../registry/layer.ts";
import { allRouters, routersInTurn } from "../../registry/routers.ts";
import { writeConditions } from "../../when/write.ts";
import { nameOf } from "../shared/grouped-list.ts";
import type { AllLabels } from "../shared/labels.ts";
import { elementsMatching } from "./fields.ts";

/** A key of another command, which can be active at the same time. */
export interface Rival {
  key: string;
  presses: readonly Press[];
  binding: Binding;
  /** Absent if it is in another keymap of the page. */
  command?: UserCommand;
  layer?: Layer;
}

export function bindingsOf(command: UserCommand, keymap: UserKeymap): Binding[] {
  return keymap.bindings.filter(
    (binding) => binding.command === command.command && actionId(binding) === actionId(command),
  );
}

/** Those of the user keymap, switched off or not, and then those of the page's other keymaps. */
export function findRivals(
  command: UserCommand,
  keymap: UserKeymap,
  isWanted: (presses: readonly Press[]) => boolean,
): Rival[] {
  const ours = bindingsOf(command, keymap);
  const canMeet = (theirs: Binding): boolean => ours.some((binding) => canBeActiveTogether(binding, theirs, PLATFORM));
  const inKeymap = keymap.commands.flatMap((other) =>
    other.keys.flatMap((key) => {
      const presses = parseKey(key, PLATFORM);
      const binding =
        isWanted(presses) && actionId(other) !== actionId(command) && bindingsOf(other, keymap).find(canMeet);
      return binding ? { key, presses, binding, command: other } : [];
    }),
  );

  const names = new Set(keymap.commands.map((each) => each.command));
  const layers = allRouters().flatMap(({ target, layers }) => (isPageWide(target) ? [...layers] : []));
  const elsewhere = layers.flatMap((layer) =>
    layer.keymap.bindings
      .filter((binding) => binding.command && !names.has(binding.command))
      .flatMap((binding) =>
        keysOn(binding, PLATFORM).map(({ text, presses }) => ({ key: text, presses, binding, layer })),
      )
      .filter(({ presses, binding }) => isWanted(presses) && canMeet(binding)),
  );
  return [...inKeymap, ...elsewhere];
}

/** Says who gets a key that the rival keeps too. */
export function whoWins(own: Binding, rival: Rival, labels: AllLabels): string {
  const theirs = rival.binding;
  const [winner, other] = goesFirst(own, rival) ? [own, theirs] : [theirs, own];
  const names = [nameOf(winner, labels), nameOf(other, labels)] as const;
  const appliesAsWidely = liesWithin(other, winner) && isNeverAlone(other, [winner], PLATFORM);
  if (!appliesAsWidely) return labels.winsWhere(...names, placeOf(winner, other, labels));
  if (other.inControls && !winner.inControls) return labels.winsWhere(names[1], names[0], labels.textFields);
  return labels.winsAlways(...names);
}

/** By the rules of dispatch. In one keymap, a person's key comes last, and so wins a tie. */
export function goesFirst(own: Binding, { binding, layer }: Rival): boolean {
  const ownLayer = layer && layerOf(own);
  if (layer && ownLayer && layer.router !== ownLayer.router) {
    const inTurn = routersInTurn(pathFrom(document));
    return inTurn.indexOf(ownLayer.router) < inTurn.indexOf(layer.router);
  }
  const byPriority = layer && ownLayer ? priorityOf(ownLayer) - priorityOf(layer) : 0;
  const byNearness = +liesWithin(own, binding) - +liesWithin(binding, own);
  const byOrder = layer && ownLayer ? ownLayer.order - layer.order : 1;
  return (byPriority || byNearness || byOrder) > 0;
}

function layerOf(binding: Binding): Layer | undefined {
  const layers = allRouters().flatMap(({ layers }) => [...layers]);
  return layers.find(({ keymap }) => keymap.bindings.includes(binding));
}

/** What a person would call the part of the app where only the first applies, or else what its author did. */
function placeOf(binding: Binding, other: Binding, labels: AllLabels): string | undefined {
  const selector = liesWithin(other, binding) ? undefined : (binding.within ?? binding.scopeWithin);
  const label = elementsMatching(selector)[0]?.getAttribute("aria-label");
  const group = binding.group && binding.group !== other.group ? labels.text(binding.group) : undefined;
  const isPlainName = (text: string): boolean => /^[\w.#-]+$/.test(text);
  return (
    label ||
    group ||
    [selector, writeConditions([binding.scope, binding.when])].find((each) => each && isPlainName(each))
  );
}

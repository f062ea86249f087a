import { findConflicts } from "../../check/conflicts.ts";
import { pathFrom } from "../../dom/tree.ts";
import { PLATFORM } from "../../keys/platform.ts";
import { absences } from "../../registry/absence.ts";
import { countOfChanges } from "../../registry/changes.ts";
import { priorityOf, type Router } from "../../registry/layer.ts";
import { routersInTurn } from "../../registry/routers.ts";
import { nameOfTarget } from "./names.ts";

/** Finding them takes long in a large keymap, so they are kept until other layers are present. */
const known = new WeakMap<Router, { version: string; conflicts: string[] }>();

/** The conflicts among the keymaps on each target around an element, on this platform. */
export function conflictsAround(element: Element): string[] {
  const absenceOf = absences();
  return routersInTurn(pathFrom(element)).flatMap((router) => {
    const layers = [...router.layers]
      .filter((layer) => !absenceOf(layer))
      .sort((a, b) => priorityOf(a) - priorityOf(b) || a.order - b.order);
    const version = `${countOfChanges()} ${layers.map(({ serial }) => serial)}`;
    if (known.get(router)?.version !== version) {
      // A removal does not reach a keymap that was bound apart.
      const found = findConflicts({
        compiled: true,
        bindings: layers.flatMap(({ keymap }) => keymap.bindings),
        removals: [],
      });
      const conflicts = found
        .filter(({ platforms }) => platforms.includes(PLATFORM))
        .map(({ message }) => `On ${nameOfTarget(router.target)}, ${message}`);
      known.set(router, { version, conflicts });
    }
    return known.get(router)?.conflicts ?? [];
  });
}

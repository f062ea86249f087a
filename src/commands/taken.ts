// Whether another command always gets a key first.
import { documentOf, isPageWide, pathFrom } from "../dom/tree.ts";
import { actionId, conditionFingerprint } from "../keymap/fingerprint.ts";
import { type Binding, type Key, type Keymap, keysOn } from "../keymap/keymap.ts";
import { byFirstPress, covers } from "../keys/overlap.ts";
import { PLATFORM } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { keysOf } from "../registry/key-index.ts";
import { type LayerKey, priorityOf, type Router } from "../registry/layer.ts";
import { routersInTurn } from "../registry/routers.ts";

interface BindingKey {
  binding: Binding;
  key: Key;
}

type IsTaken = (own: LayerKey, isPresent: (rival: LayerKey) => boolean) => boolean;

/** The returned function keeps what it learns of each router, and so is good only until something is bound. */
export function indexTakers(): IsTaken {
  const indexes = new Map<Router, (presses: readonly Press[]) => readonly LayerKey[]>();
  const ways = new Map<Router, Router[]>();

  function keysLike(own: LayerKey, router: Router): readonly LayerKey[] {
    if (!indexes.has(router)) {
      const inTurn = keysOf(router.layers).sort((a, b) => priorityOf(b.layer) - priorityOf(a.layer));
      indexes.set(router, byFirstPress(inTurn, lastPressOf));
    }
    return indexes.get(router)?.(lastPressOf(own)) ?? [];
  }

  return (own, isPresent) => {
    const way = ways.get(own.layer.router) ?? routersOnWayTo(own.layer.router);
    ways.set(own.layer.router, way);
    for (const router of way) {
      for (const rival of keysLike(own, router)) {
        if (rival.layer === own.layer && rival.binding === own.binding) return false;
        const endsThere = router === own.layer.router || rival.binding.stopPropagation === true;
        // An exclusive keymap, such as an open menu's, takes keys only for the moment.
        if (endsThere && !rival.layer.options.exclusive && alwaysBeats(rival, own) && isPresent(rival)) return true;
      }
    }
    return false;
  };
}

/** The same question for one keymap, bound or not, in which the later binding wins. */
export function isTakenIn({ bindings }: Keymap, own: BindingKey): boolean {
  const later = bindings.slice(bindings.indexOf(own.binding) + 1);
  return later.some((binding) => keysOn(binding, PLATFORM).some((key) => alwaysBeats({ binding, key }, own)));
}

/** Sequences share their first press more often than their last. */
function lastPressOf({ key }: LayerKey): readonly Press[] {
  return key.presses.slice(-1);
}

/** Those that every key for this one comes to, in turn. A widget's keymap takes a key only in that widget. */
function routersOnWayTo(own: Router): Router[] {
  const { target } = own;
  return routersInTurn(pathFrom(isPageWide(target) ? documentOf(target as Node) : (target as Node)));
}

function alwaysBeats({ binding, key }: BindingKey, own: BindingKey): boolean {
  const isSameKey = key.presses.length === own.key.presses.length && covers(key.presses, own.key.presses);
  return isSameKey && isActiveWherever(binding, own.binding) && actionId(binding) !== actionId(own.binding);
}

function isActiveWherever(rival: Binding, own: Binding): boolean {
  const conditions = [true, own.scope, own.when].map(conditionFingerprint);
  return (
    [rival.scope, rival.when].every((condition) => conditions.includes(conditionFingerprint(condition))) &&
    rival.within === own.within &&
    rival.scopeWithin === own.scopeWithin &&
    (rival.inControls || !own.inControls)
  );
}

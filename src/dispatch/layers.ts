import type { Keymap } from "../keymap/keymap.ts";
import { keydownHandler, running } from "./keydown.ts";
import { listen, together } from "./listener.ts";
import { register, routersByTarget } from "./registry.ts";
import { countLayer, createLayer, indexOf, type Layer, type Router } from "./router.ts";
import { releaseHeldBy } from "./run.ts";
import { dropFromSequence } from "./sequence.ts";

/** Adds a keymap to the target's router, which listens from its first layer to its last. Returns the undo. */
export function addLayer(target: EventTarget, capture: boolean, keymap: Keymap, options: Layer["options"]): () => void {
  const router = routersByTarget.get(target)?.[+capture] ?? openRouter(target, capture);
  const layer = createLayer(router, keymap, options);
  router.layers.add(layer);
  countLayer(layer, 1);

  const unsubscribe = keymap.subscribe?.(() => {
    countLayer(layer, -1);
    layer.index = indexOf(keymap);
    countLayer(layer, 1);
  });

  const closeIfEmpty = (): void => {
    if (!router.layers.size) router.close?.();
  };
  return () => {
    unsubscribe?.();
    layer.bound = false;
    router.layers.delete(layer);
    countLayer(layer, -1);
    // Unbinding counts from the next keystroke, so the listener stays for one that is on its way to it.
    const isAwaited = running?.choices.some((choice) => choice.layer.router === router);
    if (isAwaited && !running?.reached.includes(router)) setTimeout(closeIfEmpty);
    else closeIfEmpty();
    dropFromSequence();
    releaseHeldBy(layer);
  };
}

function openRouter(target: EventTarget, capture: boolean): Router {
  const router: Router = { target, layers: new Set(), seen: undefined };
  const close = together([
    register(router, capture),
    listen(target, "keydown", { handle: keydownHandler(router), capture }),
  ]);
  router.close = () => {
    router.close = undefined;
    close();
  };
  return router;
}

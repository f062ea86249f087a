import type { Keymap } from "../keymap/keymap.ts";
import { keydownHandler, nextSerial, running } from "./keydown.ts";
import { listen, together } from "./listener.ts";
import { register, routersByTarget } from "./registry.ts";
import { indexOf, type Layer, type Router } from "./router.ts";
import { releaseHeldBy } from "./run.ts";
import { dropFromSequence } from "./sequence.ts";

/** Adds a keymap to the target's router, which listens from its first layer to its last. Returns the undo. */
export function addLayer(target: EventTarget, capture: boolean, keymap: Keymap, options: Layer["options"]): () => void {
  const router = routersByTarget.get(target)?.[+capture] ?? openRouter(target, capture);
  const layer: Layer = { keymap, index: indexOf(keymap), options, serial: nextSerial(), bound: true };
  router.layers.add(layer);
  router.seen = [];

  const unsubscribe = keymap.subscribe?.(() => {
    layer.index = indexOf(keymap);
    router.seen = [];
  });

  const closeIfEmpty = (): void => {
    if (!router.layers.size) router.close?.();
  };
  return () => {
    unsubscribe?.();
    layer.bound = false;
    router.layers.delete(layer);
    router.seen = [];
    // Unbinding counts from the next keystroke, so the listener stays for one that is on its way to it.
    if (running?.choices.get(router)?.length && !running.reached.includes(router)) setTimeout(closeIfEmpty);
    else closeIfEmpty();
    dropFromSequence();
    releaseHeldBy(layer);
  };
}

function openRouter(target: EventTarget, capture: boolean): Router {
  const router: Router = { target, layers: new Set(), seen: [] };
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

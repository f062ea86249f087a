// The presses that owe a `release`.
import { onPressEnd } from "../dom/press-end.ts";
import { callerOf } from "./commands.ts";
import type { Keystroke } from "./keystroke.ts";
import type { Layer, LayerKey } from "./layer.ts";

interface Hold {
  layer: Layer;
  /** The key and its `release` command. Repeats of the key find their hold by it. */
  id: string;
  end: () => void;
}

const holds = new Set<Hold>();

/** Calls `run` and, if that takes the key, the binding's `release` when the press ends. Returns what `run` did. */
export function holdDuring(run: () => boolean, { layer, binding }: LayerKey, keystroke: Keystroke): boolean {
  const { event } = keystroke;
  const id = `${keystroke.keyId} ${binding.release}`;
  if (event.repeat && [...holds].some((hold) => hold.layer === layer && hold.id === id)) return run();

  // Both come before `run`, which may replace the handlers, or end the press by moving focus into a frame.
  const release = callerOf(layer.options.commands, binding.release, binding.args);
  const stopListening = onPressEnd(keystroke.path[0] as Node, event, end);
  const hold: Hold = { layer, id, end };
  holds.add(hold);

  let isOwed = false;
  function end(keyup?: KeyboardEvent): void {
    stopListening();
    holds.delete(hold);
    if (!isOwed) return;
    isOwed = false;
    release(keyup ?? event);
  }

  const taken = (isOwed = run());
  if (!taken || !holds.has(hold) || keystroke.ended || !layer.bound) end();
  return taken;
}

export function releaseHeldBy(layer: Layer): void {
  for (const hold of holds) if (hold.layer === layer) hold.end();
}

import { type Commands, type Dispatcher, type Handler, type Handlers, handlerOf } from "../dispatch/commands.ts";
import { assertTarget, untilAborted } from "../dom/listener.ts";
import { assertCompiled, type Invocation, type Keymap } from "../keymap/keymap.ts";
import { addLayer } from "./layers.ts";

export interface LayerOptions {
  /** What conditions read: an object, or a function that is called at the keystroke. */
  context?: object | (() => object);
  /** Among the keymaps on one element, the highest wins. Default: 0. */
  priority?: number;
  /** Listen on the way down, before the focused element. */
  capture?: boolean;
  /** Unbinds when it aborts. */
  signal?: AbortSignal;
}

/** `partial` allows commands without a handler; their bindings are as if absent. */
export type CommandOptions<Invocations extends Invocation> =
  | { commands: Handlers<Invocations> | Dispatcher<Invocations>; partial?: boolean }
  | { commands: Partial<Handlers<Invocations>>; partial: true };

export type BindOptions<Invocations extends Invocation = Invocation> = LayerOptions & CommandOptions<Invocations>;

/**
 * Runs a keymap on an element, shadow root, document or window. Returns a function that unbinds it.
 *
 * @example
 * const unbind = bind(input, keymap, {
 *   commands: { move: ({ by }) => list.move(by), close: () => list.close() },
 *   context: () => ({ open: list.isOpen }),
 * });
 */
export function bind<Invocations extends Invocation>(
  target: EventTarget | null,
  keymap: Keymap<Invocations>,
  options: BindOptions<Invocations>,
): () => void;
/** A keymap that only sets policy needs no commands. */
export function bind(target: EventTarget | null, keymap: Keymap<never>, options?: LayerOptions): () => void;
export function bind(
  target: EventTarget | null,
  keymap: Keymap,
  options: LayerOptions & { commands?: Commands; partial?: boolean } = {},
): () => void {
  assertTarget(target);
  assertCompiled(keymap);
  checkCommands(keymap, options.commands, options.partial);
  return untilAborted(options.signal, () => addLayer(target, !!options.capture, keymap, options));
}

function checkCommands({ bindings }: Keymap, commands: Commands, partial?: boolean): void {
  const missing = new Set<string>();
  let checkArgs: Handler["checkArgs"];
  for (const { command, release } of bindings) {
    for (const name of [command, release]) {
      if (!name) continue;
      const handler = handlerOf(commands, name);
      if (!handler) missing.add(name);
      checkArgs ??= handler?.checkArgs;
    }
  }
  checkArgs?.(bindings, commands);
  if (missing.size && !partial) console.warn(`keyfold: no handler for ${[...missing].join(", ")}`);
}

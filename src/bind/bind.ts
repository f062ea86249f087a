import type { Commands, Dispatcher, Handlers } from "../dispatch/commands.ts";
import { assertTarget } from "../dom/listener.ts";
import { assertCompiled, type Invocation, type Keymap } from "../keymap/keymap.ts";
import { checkCommands, checkSelectors } from "./checks.ts";
import { addLayer } from "./layers.ts";

export interface LayerOptions {
  /** What conditions read: an object, or a function that is called at the keystroke. */
  context?: object | (() => object);
  /** Among the keymaps on one element, the highest wins. Default: 0. */
  priority?: number;
  /** While false, the keymap is as if absent, and keeps its place. A function is called at the keystroke. */
  enabled?: boolean | (() => boolean);
  /** The keymaps bound before it are as if absent, but for those of higher priority and those inside its target. */
  exclusive?: boolean;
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
  checkSelectors(keymap);
  checkCommands(keymap, options.commands, options.partial);
  return addLayer(target, keymap, options);
}

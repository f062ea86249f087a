import { assertTarget } from "../dom/listener.ts";
import { assertCompiled, type Invocation, type Keymap } from "../keymap/keymap.ts";
import type { Commands, Dispatcher, Handlers, SomeHandlers } from "../registry/handlers.ts";
import { checkCommands, checkSelectors } from "./checks.ts";
import type { IfContextless, WithContext } from "./context.ts";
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
  | { commands: SomeHandlers<Invocations>; partial: true }
  | { commands: Handlers<Invocations> | Dispatcher<Invocations>; partial?: boolean }
  | IfCommandless<Invocations, { commands?: undefined }>;

/**
 * The same, for options that have the `Given` fields. Without `partial` it is no union, and so the compiler's
 * first words are about the handler that is missing.
 */
export type CommandsIn<Given extends string, Invocations extends Invocation> = { [_ in Given]?: unknown } & (
  | ({ commands: SomeHandlers<Invocations>; partial: true } & ("partial" extends Given ? unknown : never))
  | { commands: Handlers<Invocations> | Dispatcher<Invocations>; partial?: boolean }
  | IfCommandless<Invocations, { commands?: undefined }>
);

export type OptionName = keyof LayerOptions | "commands" | "partial";

/** A keymap that only sets policy needs no commands, and the type of a JSON file cannot tell whether it does. */
export type IfCommandless<Invocations extends Invocation, Then> = [Invocations] extends [never]
  ? Then
  : string extends Invocations["command"]
    ? Then
    : never;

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
export function bind<
  Invocations extends Invocation,
  Given extends OptionName = OptionName,
  Names extends string = string,
  Context = unknown,
>(
  target: EventTarget | null,
  keymap: Keymap<Invocations, Names>,
  options:
    | (WithContext<LayerOptions, Names, Context> & CommandsIn<Given, Invocations>)
    | IfCommandless<Invocations, undefined>,
): () => void;
// The overloads differ in length, so that the compiler explains a mistake by one of them and not by both.
export function bind<Invocations extends Invocation, Names extends string = string>(
  target: EventTarget | null,
  keymap: Keymap<Invocations, Names> & IfCommandless<Invocations, unknown> & IfContextless<Names>,
): () => void;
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

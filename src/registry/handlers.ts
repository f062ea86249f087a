import { attempt } from "../dom/attempt.ts";
import type { Binding, Invocation } from "../keymap/keymap.ts";

export interface Handler<Args = unknown> {
  (args: Args, event: KeyboardEvent): unknown;
  /** Set by `withArgs`, so that only apps that use it carry the checking code. */
  checkArgs?: (bindings: readonly Binding[], commands: Commands) => void;
}

type ArgsByCommand<Invocations extends Invocation> = { [Each in Invocations as Each["command"]]: Each["args"] };

type HandlersFor<Args> = { [Name in keyof Args]: (args: Args[Name], event: KeyboardEvent) => unknown };

/** A handler for each command. */
export type Handlers<Invocations extends Invocation> = HandlersFor<ArgsByCommand<Invocations>>;

type SomeHandlersFor<Args> = { [Name in keyof Args]?: (args: Args[Name], event: KeyboardEvent) => unknown };

/** Through `Partial`, a handler's parameters would lose their types. */
export type SomeHandlers<Invocations extends Invocation> = SomeHandlersFor<ArgsByCommand<Invocations>>;

/** One function for every command, as a reducer or a message port wants it. */
export type Dispatcher<Invocations extends Invocation> = (invocation: Invocations, event: KeyboardEvent) => unknown;

export type Commands = object | undefined;

export function handlerOf(commands: Commands, command: string): Handler | undefined {
  if (typeof commands === "function") return (args, event) => commands({ command, args }, event);
  const handler = (commands as Record<string, Handler> | undefined)?.[command];
  // Every object inherits `toString` and its like, which the app did not mean as handlers.
  const inherited = command in Object.prototype && !Object.hasOwn(commands ?? {}, command);
  return typeof handler === "function" && !inherited ? handler : undefined;
}

/** A call of the command's present handler. It does nothing if there is none, and never throws. */
export function callerOf(commands: Commands, command = "", args?: unknown): (event: KeyboardEvent) => unknown {
  const handler = command ? handlerOf(commands, command) : undefined;
  return (event) => attempt(() => handler?.call(commands, args, event));
}

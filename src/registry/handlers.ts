import { attempt } from "../dom/attempt.ts";
import type { Binding, Invocation } from "../keymap/keymap.ts";
import type { HandlerEvent } from "../keys/handler-event.ts";

export interface Handler<Args = unknown> {
  (args: Args, event: HandlerEvent): unknown;
  /** Set by `withArgs`, so that only apps that use it carry the checking code. */
  checkArgs?: (bindings: readonly Binding[], commands: Commands) => void;
  /** Set by `tapOrHold`, so that a press that is under way finds the latest. */
  parts?: unknown;
}

type ArgsByCommand<Invocations extends Invocation> = { [Each in Invocations as Each["command"]]: Each["args"] };

type HandlersFor<Args> = { [Name in keyof Args]: (args: Args[Name], event: HandlerEvent) => unknown };

/** A handler for each command. */
export type Handlers<Invocations extends Invocation> = HandlersFor<ArgsByCommand<Invocations>>;

type SomeHandlersFor<Args> = { [Name in keyof Args]?: (args: Args[Name], event: HandlerEvent) => unknown };

/** Through `Partial`, a handler's parameters would lose their types. */
export type SomeHandlers<Invocations extends Invocation> = SomeHandlersFor<ArgsByCommand<Invocations>>;

/** One function for every command, as a reducer or a message port wants it. */
export type Dispatcher<Invocations extends Invocation> = (invocation: Invocations, event: HandlerEvent) => unknown;

export type Commands = object | undefined;

export function handlerOf(commands: Commands, command: string): Handler | undefined {
  if (typeof commands === "function") return (args, event) => commands({ command, args }, event);
  const handler = (commands as Record<string, Handler> | undefined)?.[command];
  // Every object inherits `toString` and its like, which the app did not mean as handlers.
  const inherited = command in Object.prototype && !Object.hasOwn(commands ?? {}, command);
  return typeof handler === "function" && !inherited ? handler : undefined;
}

/** A call of the command's present handler. It does nothing if there is none, and never throws. */
export function callerOf(commands: Commands, command = "", args?: unknown): (event: HandlerEvent) => unknown {
  const handler = command ? handlerOf(commands, command) : undefined;
  return (event) => attempt(() => handler?.call(commands, args, event));
}

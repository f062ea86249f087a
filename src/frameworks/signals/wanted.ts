// From a hook's arguments to what it wants bound.
import { commandsOf, compileKeyHandlers, NO_HANDLERS } from "../../bind/bind-keys.ts";
import { once } from "../../dom/once.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import { isEnabled } from "../../registry/absence.ts";
import type { Commands } from "../../registry/handlers.ts";
import type { Wanted } from "../attachment.ts";
import type { HookOptions, MaybeKeys } from "./options.ts";
import { type MaybeGetter, toValue } from "./reactivity.ts";

export type Options<Target = EventTarget> = HookOptions<Target> & { commands?: Commands; partial?: boolean };

/** A keymap, with its handlers if they do not come from the options. */
export type Source = () => Pick<Wanted, "keymap" | "commands">;

export type Reading = Omit<Wanted, "order">;

export function fromKeymap(keymap: MaybeGetter<Keymap>): Source {
  return () => ({ keymap: toValue(keymap) });
}

/** Keys that are no getter are compiled once, however often the options change. */
export function fromKeys(source: MaybeGetter<MaybeKeys>): Source {
  function compile(): ReturnType<Source> {
    const keys = toValue(source) || NO_HANDLERS;
    const commands = commandsOf(keys);
    return { keymap: compileKeyHandlers(keys), commands: () => commands };
  }
  return isFunction(source) ? compile : once(compile);
}

/** Reads all that may change, so that the framework tracks it. Only the context is left until the keystroke. */
export function readWanted(source: Source, given: MaybeGetter<Options<unknown>>, isGetter = isFunction): Reading {
  const { target = globalThis.window, priority, exclusive, ...rest } = toValue(given);
  const options = {
    ...rest,
    priority: toValue(priority),
    exclusive: toValue(exclusive),
    context: () => unwrapped(toValue(toValue(given).context) ?? {}, isGetter),
  };
  // An exclusive keymap counts from when it was enabled, so that must be noticed at once.
  if (options.exclusive) isEnabled(options);
  return { ...source(), options, target: (toValue(target) ?? null) as EventTarget | null };
}

/** `{ count }` with an accessor would otherwise be a function to a condition, and so always true. */
function unwrapped(context: object, isGetter: (member: unknown) => boolean): object {
  return new Proxy(context, {
    get(owner, name) {
      const member = Reflect.get(owner, name);
      return isGetter(member) ? member.call(owner) : member;
    },
  });
}

function isFunction(member: unknown): boolean {
  return typeof member === "function";
}

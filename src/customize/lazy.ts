import type { Invocation, Keymap } from "../keymap/keymap.ts";
import type { UserKeymapOptions } from "./options.ts";
import { createStandIn, type LazyUserKeymap } from "./stand-in.ts";

export type { LazyUserKeymap };

/**
 * Like `createUserKeymap`, but its code is fetched only for a person who has changed a key, or is about to.
 *
 * @example
 * const keymap = lazyUserKeymap(defaults, { storageKey: "shortcuts" });
 * bind(window, keymap, { commands });
 * (await keymap.load()).rebind("save", "$mod+e");
 */
export function lazyUserKeymap<Invocations extends Invocation, Names extends string = string>(
  defaults: Keymap<Invocations, Names>,
  options: UserKeymapOptions,
): LazyUserKeymap<Invocations, Names> {
  return createStandIn(defaults, options, () => import("./user-keymap.ts"));
}

import { commandsOf, compileKeyHandlers, type KeyBinding, type KeyHandlers } from "../../bind/bind-keys.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import type { Commands } from "../../registry/handlers.ts";
import type { ConditionFunction } from "../../when/expression.ts";
import { isAlike } from "../alike.ts";
import type { Wanted } from "../attachment.ts";

/** A keymap and, if they are not among the options, its commands. */
export interface Source extends Pick<Wanted, "keymap" | "commands"> {
  onCommit?: () => void;
}

const CONDITIONS = ["when", "preventDefault", "stopPropagation", "stopImmediatePropagation"] as const;

/** Keys are written anew in each render. The returned function compiles them only when more than their functions changed. */
export function createKeyCompiler(): (keys: KeyHandlers) => Source {
  let compiled: { keys: KeyHandlers; keymap: Keymap } | undefined;
  let committed: KeyHandlers | undefined;

  function withFreshConditions(key: string, binding: KeyBinding): KeyBinding {
    const fresh = { ...binding };
    for (const field of CONDITIONS) {
      const written = binding[field];
      if (typeof written !== "function") continue;
      const ask: ConditionFunction = (context, event) => {
        const latest = (committed?.[key] as KeyBinding | undefined)?.[field];
        return (typeof latest === "function" ? latest : written)(context, event);
      };
      // Listings show a function's name.
      fresh[field] = Object.defineProperty(ask, "name", { value: written.name });
    }
    return fresh;
  }

  function compile(keys: KeyHandlers): Keymap {
    const entries = Object.entries(keys).map(([key, value]) => [
      key,
      value && typeof value === "object" ? withFreshConditions(key, value) : value,
    ]);
    return compileKeyHandlers(Object.fromEntries(entries));
  }

  return (keys) => {
    if (!compiled || !isAlike(keys, compiled.keys)) compiled = { keys: { ...keys }, keymap: compile(keys) };
    let commands: Commands;
    return {
      keymap: compiled.keymap,
      commands: () => (commands ??= commandsOf(keys)),
      onCommit: () => (committed = keys),
    };
  };
}

import { commandsOf, compileKeyHandlers, type KeyBinding, type KeyHandlers } from "../../bind/bind-keys.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import type { Commands } from "../../registry/handlers.ts";
import type { ConditionFunction } from "../../when/expression.ts";
import { isAlike } from "../alike.ts";

/** A keymap, and the keys that it was compiled from. */
interface Compiled {
  keymap: Keymap;
  names: string[];
  /** What was written for each name. It is left out if all are plain handlers, which are alike whatever they do. */
  values?: unknown[];
}

const MAX_RECENT = 8;
let recentlyPlain: Compiled[] = [];

const CONDITIONS = ["when", "preventDefault", "stopPropagation", "stopImmediatePropagation"] as const;

/** Keys are written anew in each render, and are compiled only when more than their functions has changed. */
export class KeyCompiler {
  #compiled?: Compiled;
  #committed: KeyHandlers = {};
  #commands: Commands;

  keymapOf(keys: KeyHandlers): Keymap {
    if (!this.#compiled || !isAsCompiled(keys, this.#compiled))
      this.#compiled = Object.values(keys).every(isFunction) ? compilePlain(keys) : this.#compile(keys);
    return this.#compiled.keymap;
  }

  /** Makes these the keys whose functions are called. A render that React throws away never comes to this. */
  commit(keys: KeyHandlers): void {
    this.#committed = keys;
    this.#commands = undefined;
  }

  readonly commands = (): Commands => (this.#commands ??= commandsOf(this.#committed));

  #compile(keys: KeyHandlers): Compiled {
    const entries = Object.entries(keys).map(([key, value]) => [
      key,
      value && typeof value === "object" ? this.#withFreshConditions(key, value) : value,
    ]);
    const keymap = compileKeyHandlers(Object.fromEntries(entries));
    return { keymap, names: Object.keys(keys), values: Object.values(keys) };
  }

  #withFreshConditions(key: string, binding: KeyBinding): KeyBinding {
    const fresh = { ...binding };
    for (const field of CONDITIONS) {
      const written = binding[field];
      if (typeof written !== "function") continue;
      const ask: ConditionFunction = (context, event) => {
        const latest = (this.#committed[key] as KeyBinding | undefined)?.[field];
        return (typeof latest === "function" ? latest : written)(context, event);
      };
      // Listings show a function's name.
      fresh[field] = Object.defineProperty(ask, "name", { value: written.name });
    }
    return fresh;
  }
}

/** Plain handlers compile to a keymap that depends on their names alone, so the rows of a list can share one. */
function compilePlain(keys: KeyHandlers): Compiled {
  const known = recentlyPlain.find((each) => isAsCompiled(keys, each));
  if (known) return known;
  const compiled = { keymap: compileKeyHandlers(keys), names: Object.keys(keys), values: undefined };
  recentlyPlain = [compiled, ...recentlyPlain].slice(0, MAX_RECENT);
  return compiled;
}

/** Order counts, because the later of two keys wins. It runs in every render, so it makes no lists. */
function isAsCompiled(keys: KeyHandlers, { names, values }: Compiled): boolean {
  let index = 0;
  for (const name in keys) {
    const isSame = name === names[index] && (values ? isAlike(keys[name], values[index]) : isFunction(keys[name]));
    if (!isSame) return false;
    index++;
  }
  return index === names.length;
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

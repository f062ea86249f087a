import { assertTarget } from "../dom/listener.ts";
import { compileBinding, DEFAULT_SETTINGS } from "../keymap/compile.ts";
import type { BindingDefinition } from "../keymap/definition.ts";
import type { Keymap } from "../keymap/keymap.ts";
import { orThrow, pathTo } from "../keymap/problems.ts";
import type { HandlerEvent } from "../keys/handler-event.ts";
import type { SuggestedKey } from "../keys/key-string.ts";
import type { Handler } from "../registry/handlers.ts";
import type { LayerOptions } from "./bind.ts";
import { checkSelectors } from "./checks.ts";
import { addLayer } from "./layers.ts";

type KeyHandler = (event: HandlerEvent) => unknown;

export interface KeyBinding
  extends Omit<BindingDefinition, "key" | "command" | "args" | "release" | "customizable" | "allow"> {
  /** Without it, only the policy applies. */
  run?: KeyHandler;
  /** Runs once, when the press ends. */
  release?: KeyHandler;
}

export type KeyHandlers = { [Key in SuggestedKey]?: KeyHandler | KeyBinding } & Record<string, KeyHandler | KeyBinding>;

export const NO_HANDLERS: KeyHandlers = {};

/**
 * Binds handlers straight to keys, without a keymap. Returns a function that unbinds them.
 *
 * @example
 * bindKeys(input, { Enter: save, Escape: { run: cancel, stopPropagation: false } });
 */
export function bindKeys(target: EventTarget | null, keys: KeyHandlers, options: LayerOptions = {}): () => void {
  assertTarget(target);
  const keymap = compileKeyHandlers(keys);
  checkSelectors(keymap);
  return addLayer(target, keymap, { ...options, commands: commandsOf(keys) });
}

/** What `typeof` may say of each field. Checking this by hand keeps the validator out of the bundle. */
const FIELD_TYPES: [fields: RegExp, types: string[]][] = [
  [/^(run|release)$/, ["function"]],
  [/^(mac|win|linux)$/, ["string", "object"]],
  [/^when$/, ["string", "function"]],
  [/^(preventDefault|stopPropagation|stopImmediatePropagation)$/, ["boolean", "string", "function"]],
  [/^(repeat|inControls|evenIfPrevented)$/, ["boolean"]],
  [/^(description|group|within)$/, ["string"]],
  [/^meta$/, ["object", "string", "number", "boolean"]],
];

/** Each handler becomes a command that is named after its key. */
export function commandsOf(keys: KeyHandlers): Record<string, Handler> {
  const commands: Record<string, Handler> = {};
  for (const [key, value] of Object.entries(keys)) {
    const { run, release } = fieldsOf(value);
    if (run)
      commands[key] = Object.assign((_: unknown, event: HandlerEvent) => run(event), { parts: (run as Handler).parts });
    if (release) commands[releaseName(key)] = (_, event) => release(event);
  }
  return commands;
}

export function compileKeyHandlers(keys: KeyHandlers): Keymap {
  // Read out here, because webpack 5.114's minifier would give `keys` the name of `report`, and nothing would be bound.
  const entries = Object.entries(keys);
  const bindings = orThrow((report) =>
    entries.map(([key, value]) => {
      const path = pathTo("", key);
      const fields = fieldsOf(value);
      for (const [name, field] of Object.entries(fields)) {
        const types = FIELD_TYPES.find(([names]) => names.test(name))?.[1];
        if (!types) report(path, `unknown field "${name}"`);
        else if (field !== undefined && !types.includes(typeof field)) {
          report(path, `expected a ${types.join(" or ")} for "${name}", got ${field}`);
        }
      }
      const command = fields.run && key;
      const release = fields.release && releaseName(key);
      return compileBinding({ ...fields, key, command, release }, DEFAULT_SETTINGS, path, report);
    }),
  );
  return { compiled: true, bindings, removals: [] };
}

/** A handler that is missing becomes null, so that it is reported. */
function fieldsOf(value: KeyHandler | KeyBinding): KeyBinding {
  return value && typeof value === "object" ? value : { run: value ?? null };
}

function releaseName(key: string): string {
  return `${key} (release)`;
}

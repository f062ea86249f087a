// What can be checked only once a keymap meets its handlers and a browser.

import type { Keymap } from "../keymap/keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap/keymap-error.ts";
import { type Commands, type Handler, handlerOf } from "../registry/handlers.ts";

export function checkCommands({ bindings }: Keymap, commands: Commands, partial?: boolean): void {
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

export function checkSelectors({ bindings }: Keymap): void {
  const paths = new Map<string, string>();
  for (const { within, scopeWithin, path, onBind } of bindings) {
    onBind?.();
    if (scopeWithin !== undefined) paths.set(scopeWithin, "within");
    if (within !== undefined) paths.set(within, `${path}.within`);
  }
  const issues: KeymapIssue[] = [];
  for (const [selector, path] of paths) {
    try {
      globalThis.document?.createElement("p").matches(selector);
    } catch {
      issues.push({ path, message: `malformed selector "${selector}"` });
    }
  }
  if (issues.length) throw new KeymapError(issues);
}

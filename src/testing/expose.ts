// Importing this lets `keyfold/playwright` see which commands ran, and which keys they have.
import { keysFor } from "../commands/keys-for.ts";
import { commandOf } from "../dispatch/resolve.ts";
import { inMicrotask } from "../dom/later.ts";
import { type Binding, keysOn } from "../keymap/keymap.ts";
import { titleOf } from "../keymap/title.ts";
import { PLATFORM } from "../keys/platform.ts";
import { watchLayers } from "../registry/changes.ts";
import type { Layer } from "../registry/layer.ts";
import { allRouters } from "../registry/routers.ts";
import { type Collector, type CoveredBinding, type Exposed, NAMES } from "./protocol.ts";
import { watchRuns } from "./runs.ts";

const bound = new WeakSet<Binding>();
const ran = new WeakSet<Binding>();
let isLookDue = false;

function collectorOf(view: object): Collector | undefined {
  return Reflect.get(view, NAMES.collector);
}

function toCovered({ keymap }: Layer, binding: Binding, hasRun: boolean): CoveredBinding {
  const { path, command, release, args } = binding;
  return {
    keymap: keymap.name ?? "",
    path,
    command: command || release ? titleOf({ command, release, args }) : "",
    keys: keysOn(binding, PLATFORM).map(({ text }) => text),
    hasRun,
  };
}

/** A binding with no key cannot be pressed, and counts only once it has one. */
function lookForNewBindings(): void {
  isLookDue = false;
  const found: CoveredBinding[] = [];
  for (const layer of allRouters().flatMap(({ layers }) => [...layers])) {
    for (const binding of layer.keymap.bindings) {
      if (!bound.has(binding) && keysOn(binding, PLATFORM).length) found.push(toCovered(layer, binding, false));
      bound.add(binding);
    }
  }
  if (found.length) collectorOf(window)?.cover(found);
}

/** A list binds a keymap for each row. */
function lookSoon(): void {
  if (!isLookDue) inMicrotask(lookForNewBindings);
  isLookDue = true;
}

// In a page that no test drives, it does nothing.
if (globalThis.window && collectorOf(window)) {
  Reflect.set(window, NAMES.exposed, { keysFor } as Exposed);
  watchLayers(lookSoon);
  lookSoon();
  watchRuns((match, event) => {
    const { layer, binding } = match;
    const command = commandOf(match);
    if (command) collectorOf(event.view ?? window)?.noteRun(command);
    if (!ran.has(binding)) collectorOf(window)?.cover([toCovered(layer, binding, true)]);
    ran.add(binding);
  });
}

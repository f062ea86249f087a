import { assertCompiled, type Invocation, type Keymap } from "./keymap.ts";

/** It goes by the names, so that a keymap whose commands are unknown gives a part whose commands are known. */
type Picked<Each extends Invocation, Command extends string> = Each extends unknown
  ? Command extends Each["command"]
    ? { command: Command; args: Each["args"] }
    : never
  : never;

/**
 * A live view of some of a keymap's commands, so that several components can each handle their part of one file.
 *
 * @example
 * bind(window, pickCommands(keymap, ["zoomIn", "zoomOut"]), { commands: { zoomIn, zoomOut } });
 */
export function pickCommands<
  Invocations extends Invocation,
  Names extends string,
  const Command extends Invocations["command"],
>(keymap: Keymap<Invocations, Names>, commands: readonly Command[]): Keymap<Picked<Invocations, Command>, Names>;
export function pickCommands(keymap: Keymap, commands: readonly string[]): Keymap {
  assertCompiled(keymap);
  if (!Array.isArray(commands)) throw new TypeError("keyfold: pickCommands takes an array of commands' names");
  const picked = new Set<string | undefined>(commands);
  let source: Keymap["bindings"] | undefined;
  let bindings: Keymap["bindings"] = [];

  return {
    compiled: true,
    name: keymap.name,
    // It stays the same array until the source changes, because that is how a merge tells that nothing has.
    get bindings() {
      const latest = keymap.bindings;
      if (latest !== source) bindings = latest.filter(({ command, release }) => picked.has(command || release));
      source = latest;
      return bindings;
    },
    get removals() {
      return keymap.removals.filter(({ command }) => picked.has(command));
    },
    subscribe: keymap.subscribe && ((listener) => keymap.subscribe?.(() => listener()) as () => void),
  };
}

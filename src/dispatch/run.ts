import { attempt } from "../dom/attempt.ts";
import { listen, together } from "../dom/listener.ts";
import { handlerOf, PASS } from "./commands.ts";
import { type Choice, type Keystroke, windowOf } from "./keystroke.ts";
import type { Layer } from "./router.ts";

/** Runs the choice's command. Returns false if it passes. */
export function run(choice: Choice, keystroke: Keystroke): boolean {
  const { layer, binding } = choice;
  const { event, choices } = keystroke;
  if (!binding.repeat && event.repeat) return true;

  // A binding can match twice, by two of its keys, and is asked once.
  const passed =
    choices.some((other) => other.outcome === "passed" && other.binding === binding && other.layer === layer) ||
    call(choice, binding.command, event) === PASS;
  if (passed) choice.outcome = "passed";
  else if (binding.release) releaseAtEnd(choice, keystroke);
  return !passed;
}

function call({ layer, binding }: Choice, command: string | undefined, event: KeyboardEvent): unknown {
  const { commands } = layer.options;
  return command && attempt(() => handlerOf(commands, command)?.call(commands, binding.args, event));
}

interface Hold {
  layer: Layer;
  /** The key and its `release` command. Repeats of the key find their hold by it. */
  id: string;
  end: () => void;
}

const holds = new Set<Hold>();

function releaseAtEnd(choice: Choice, keystroke: Keystroke): void {
  const { layer, binding } = choice;
  const id = `${keystroke.event.code} ${binding.release}`;
  for (const hold of holds) if (hold.layer === layer && hold.id === id) return;

  const end = (keyup?: KeyboardEvent): void => {
    stopListening();
    if (holds.delete(hold)) call(choice, binding.release, keyup ?? keystroke.event);
  };
  const hold: Hold = { layer, id, end };
  const stopListening = onPressEnd(keystroke, end);
  holds.add(hold);
  if (keystroke.ended || !layer.bound) end();
}

export function releaseHeldBy(layer: Layer): void {
  for (const hold of holds) if (hold.layer === layer) hold.end();
}

/** Calls back when the key comes up, or when its key up can no longer arrive. */
export function onPressEnd(keystroke: Keystroke, ended: (keyup?: KeyboardEvent) => void): () => void {
  const view = windowOf(keystroke);
  const { code } = keystroke.event;
  return together([
    listen(view, "blur", { handle: () => ended() }),
    listen<KeyboardEvent>(view, "keyup", {
      capture: true,
      handle(keyup) {
        // macOS sends no key up for a key that is released under Command.
        if (keyup.code === code || keyup.key === "Meta") ended(keyup);
      },
    }),
  ]);
}

// Recording a key on a button, and all the ways in which a person ends that.

import { type Recording, record } from "../../customize/record.ts";
import { FIRST, hear, listen, together } from "../../dom/listener.ts";
import { windowOf } from "../../dom/tree.ts";
import { onceHidden } from "./hiding.ts";

export interface Recorded extends Recording {
  /** Present if the person turned to something else. It resolves once the click that they left by is over. */
  left?: Promise<void>;
}

export interface Recorder {
  /** What the person pressed. Nothing if that was no key, or they took it back with Escape. */
  result: Promise<Recorded | undefined>;
  /** Ends it now, and keeps what has been pressed. */
  leave(): void;
  discard(): void;
}

/** What a command can use, beyond what any can. */
export interface Abilities {
  takesModifier: boolean;
  takesWholeWheel: boolean;
}

export function startRecorder(button: HTMLElement, abilities: Abilities, onProgress: (key: string) => void): Recorder {
  const view = windowOf(button);
  const controller = new AbortController();
  let soFar: Recorded | undefined;

  function leave(click?: Promise<void>): void {
    if (soFar) soFar.left ??= click ?? Promise.resolve();
    controller.abort();
  }

  function discard(): void {
    soFar = undefined;
    controller.abort();
  }

  function onMouseDown(event: MouseEvent): void {
    // The second half of a double click would take the focus away.
    if (event.detail > 1 && !soFar) event.preventDefault();
    else if (!event.composedPath().includes(button)) leave(soFar && endOfClick(view));
  }

  // Keys must not go on being swallowed once the person has turned to something else.
  const stopListening = together([
    onceHidden(button, () => leave()),
    listen(button, "blur", { handle: () => leave() }),
    listen(view, "mousedown", { handle: onMouseDown, capture: true, rank: FIRST }),
  ]);

  const recording = record({
    signal: controller.signal,
    view,
    ...abilities,
    onProgress(recording) {
      if (/(^| )Escape$/.test(recording.key)) return discard();
      soFar = withoutConfirmation(recording);
      onProgress(soFar.key);
    },
    lets(event) {
      // A shortcut on Tab would trap the keyboard.
      const movesFocus = event.key === "Tab" && !(event.ctrlKey || event.altKey || event.metaKey);
      if (movesFocus) leave();
      return movesFocus;
    },
  });
  const result = recording.then(withoutConfirmation, () => soFar).finally(stopListening);
  return { result, leave: () => leave(), discard };
}

/** A `<select>` or a context menu takes the `mouseup`, so the next sign of life counts too. */
function endOfClick(view: EventTarget): Promise<void> {
  return new Promise((resolve) => {
    function onSign(event: Partial<MouseEvent>): void {
      if (event.type === "mousemove" && event.buttons) return;
      stop();
      resolve();
    }
    const stop = together(["mouseup", "mousemove", "keydown"].map((type) => hear<Event>(view, type, onSign)));
  });
}

/** People press Enter to say that they are done. */
function withoutConfirmation({ key, readings }: Recording): Recording {
  const wanted = key.replace(/( Enter)+$/, "");
  return { key: wanted, readings: readings.slice(0, wanted.split(" ").length) };
}

import { cancelSequence } from "../dispatch/sequence/wait.ts";
import { FIRST, listen, together } from "../dom/listener.ts";
import { listenEverywhere } from "../dom/windows.ts";
import { DEFAULT_SETTINGS } from "../keymap/compile.ts";
import { MODIFIER_BITS } from "../keys/modifiers.ts";
import { MAX_SEQUENCE_LENGTH } from "../keys/parse.ts";
import { PLATFORM } from "../keys/platform.ts";
import { pointerSupport } from "../keys/pointer.ts";
import { type Reading, readKey } from "../keys/read.ts";
import { writePress } from "../keys/write.ts";
import { keyStringFor, modifierStringFor } from "./key-string.ts";

/**
 * Resolves with the next chord or sequence that the person presses, a second after its last key.
 * Until then no command and no browser default runs. Aborting the signal rejects it.
 *
 * @example
 * keymap.rebind("save", await recordKey({ signal })); // "$mod+e"
 */
export function recordKey({ signal }: { signal?: AbortSignal } = {}): Promise<string> {
  return record({ signal }).then(({ key }) => key);
}

export interface Recording {
  key: string;
  /** Those of each press. */
  readings: (readonly Reading[])[];
}

interface RecordOptions {
  signal?: AbortSignal;
  /** Where the keys are pressed. Default: this window and the connected ones. */
  view?: EventTarget;
  /** Hears what has been recorded so far, after each press. */
  onProgress?: (soFar: Recording) => void;
  /** Whether a modifier that goes down and up with no other key counts. */
  takesModifier?: boolean;
  /** Whether the wheel is recorded as `Wheel`, and not by its direction. */
  takesWholeWheel?: boolean;
  /** Whether a keystroke is left to the browser, and not recorded. */
  lets?: (event: KeyboardEvent) => boolean;
}

export function record({
  signal,
  view,
  onProgress,
  lets,
  takesModifier,
  takesWholeWheel,
}: RecordOptions): Promise<Recording> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const presses: string[] = [];
    const readings: Recording["readings"] = [];
    /** The keydown of a modifier that no other key has followed. */
    let loneModifier: KeyboardEvent | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function finish(): void {
      stopListening();
      clearTimeout(timer);
      if (signal?.aborted) reject(signal.reason);
      else resolve({ key: presses.join(" "), readings });
    }

    function onKeydown(event: KeyboardEvent): boolean {
      event.stopImmediatePropagation();
      if (!event.repeat) loneModifier = takesModifier && !presses.length ? event : undefined;
      if (lets?.(event)) return true;
      event.preventDefault();
      const press = !event.repeat && presses.length < MAX_SEQUENCE_LENGTH && keyStringFor(event);
      if (press) {
        presses.push(press);
        readings.push(readKey(event));
      }
      // A key that is still held down keeps the recording open, or its repeats would run its command.
      clearTimeout(timer);
      if (presses.length) timer = setTimeout(finish, DEFAULT_SETTINGS.timeout);
      if (press) onProgress?.({ key: presses.join(" "), readings: [...readings] });
      return true;
    }

    function onKeyup(event: KeyboardEvent): void {
      // Space presses a button, and Alt opens a menu, when it comes up.
      event.preventDefault();
      const press = loneModifier && MODIFIER_BITS.has(event.key) && modifierStringFor(loneModifier);
      if (!press) return;
      presses.push(press);
      readings.push(readKey(loneModifier as KeyboardEvent));
      finish();
    }

    /** A plain left or right click is how a person leaves, and the plain wheel is how they scroll. */
    function onPointer(event: Event): boolean {
      const all = (!presses.length && pointer?.read(event)) || [];
      const reading = all.at(takesWholeWheel ? -1 : 0);
      if (!reading || (!reading.modifiers && /Left|Right|Wheel/.test(reading.key))) return false;
      pointer?.swallow(event);
      presses.push(writePress(reading, PLATFORM));
      readings.push(all);
      finish();
      return true;
    }

    const pointer = pointerSupport();
    const pointerEvents = pointer ? ["pointerdown", "wheel"] : [];
    const join: typeof listenEverywhere = view ? (type, member) => listen(view, type, member) : listenEverywhere;
    const stopListening = together([
      join("keydown", { handle: onKeydown, capture: true, rank: FIRST }),
      ...pointerEvents.map((type) => join(type, { handle: onPointer, capture: true, rank: FIRST })),
      join("keyup", { handle: onKeyup, capture: true }),
      ...(signal ? [listen(signal, "abort", { handle: finish })] : []),
    ]);
    cancelSequence();
  });
}

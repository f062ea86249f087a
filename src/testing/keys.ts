// What a test holds in its hands, whichever way the events get into the page.

import type { CommandName } from "../commands/name.ts";
import { pressesOf } from "../inspect/format.ts";
import type { KeyString } from "../keys/key-string.ts";
import { isPointerPress } from "../keys/pointer.ts";
import { bitOf, type Chord, chordFor, whyUnpressable } from "./keyboard/chords.ts";
import type { Layout } from "./keyboard/layout.ts";
import { type Gesture, gestureOf, type Stroke } from "./keyboard/strokes.ts";

export interface PressResult {
  /** The commands that ran, in order. `bindKeys` names a command after its key. */
  ran: string[];
  /** Whether the page prevented the default of the key or, in a sequence, of its last key. */
  prevented: boolean;
}

export interface HoldOptions {
  /** Sends this many repeats, before the work. Without it the key repeats by the clock, after half a second. */
  repeats?: number;
}

export interface Keys {
  /**
   * Presses a key, a chord or a sequence, as a person on this keyboard would.
   *
   * @example
   * expect(await keys.press("$mod+s")).toEqual({ ran: ["save"], prevented: true });
   */
  press(key: KeyString): Promise<PressResult>;
  /**
   * Keeps a key down while the work runs, and lets go even if that throws.
   *
   * @example
   * await keys.hold("Space", () => drag(page));
   */
  hold(key: KeyString, work?: () => unknown, options?: HoldOptions): Promise<PressResult>;
  /**
   * Presses the key that a command has now.
   *
   * @example
   * await keys.pressCommand("archive");
   */
  pressCommand(command: CommandName): Promise<PressResult>;
}

export interface Outcome {
  /** Absent if the page does not tell. */
  ran?: string[];
  /** Of the last keydown. */
  prevented: boolean;
}

export interface Driver {
  /** Why it cannot send this stroke, if it cannot. */
  refusalOf?(stroke: Stroke): string | undefined;
  send(strokes: readonly Stroke[]): Promise<Outcome>;
  keysFor(command: CommandName): Promise<string[]> | string[];
}

export const NEEDS_EXPOSE = `needs the page to import "keyfold/testing/expose", in the app's test build`;

/** As on most desktops. */
const REPEAT_DELAY = 500;
const REPEAT_INTERVAL = 33;

export function keysOn(layout: Layout, driver: Driver): Keys {
  /** The modifiers that `hold` is holding. */
  let outer = 0;
  /** The accent of a dead key, until the next key. */
  let accent: string | undefined;

  /** All of a key is checked before any of it is sent. */
  function chordsOf(key: string): Chord[] {
    const refuse = (cause: string): Error =>
      new Error(`keyfold: "${key}" cannot be pressed on the layout "${layout.name}" (${layout.platform}): ${cause}`);
    return pressesOf(key, layout.platform).map((press) => {
      const chord = chordFor(press, layout);
      if (!chord) throw refuse(whyUnpressable(press, layout));
      const [refusal] = gestureOf(chord, layout, outer).down.flatMap((stroke) => driver.refusalOf?.(stroke) ?? []);
      if (refusal) throw refuse(refusal);
      return chord;
    });
  }

  async function begin(chord: Chord, strokesOf: (gesture: Gesture) => Stroke[]): Promise<[Outcome, Gesture]> {
    const gesture = gestureOf(chord, layout, outer, accent);
    const outcome = await driver.send(strokesOf(gesture));
    if (!bitOf(chord.cap)) accent = outcome.prevented ? undefined : gesture.repeat.accent;
    return [outcome, gesture];
  }

  async function tapEach(chords: readonly Chord[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const chord of chords) outcomes.push((await begin(chord, ({ down, up }) => [...down, ...up]))[0]);
    return outcomes;
  }

  async function press(key: KeyString): Promise<PressResult> {
    const outcomes = await tapEach(chordsOf(key));
    return resultOf(outcomes, outcomes.at(-1) as Outcome);
  }

  async function hold(key: KeyString, work?: () => unknown, { repeats }: HoldOptions = {}): Promise<PressResult> {
    const chords = chordsOf(key);
    const last = chords.pop() as Chord;
    const outcomes = chords.length ? await tapEach(chords) : [];
    const [own, { repeat, up }] = await begin(last, ({ down }) => down);
    outcomes.push(own);
    const sendRepeat = async (): Promise<unknown> => outcomes.push(await driver.send([repeat]));

    const added = (last.held | bitOf(last.cap)) & ~outer;
    outer |= added;
    // Only Windows repeats a modifier, and nothing repeats a button.
    const isByClock =
      repeats === undefined && !isPointerPress(last.cap) && (!bitOf(last.cap) || layout.platform === "win");
    const stopRepeating = isByClock ? repeatByClock(sendRepeat) : undefined;
    try {
      for (let count = 0; count < (repeats ?? 0); count++) await sendRepeat();
      await work?.();
    } finally {
      await stopRepeating?.();
      outer &= ~added;
      outcomes.push(await driver.send(up));
    }
    return resultOf(outcomes, own);
  }

  async function pressCommand(command: CommandName): Promise<PressResult> {
    const keys = await driver.keysFor(command);
    const name = JSON.stringify(command);
    if (!keys.length)
      throw new Error(
        `keyfold: the command ${name} has no key now; it is unbound, disabled or unknown, or needs its args`,
      );
    const isPressable = (key: string): boolean =>
      pressesOf(key, layout.platform).every((each) => chordFor(each, layout));
    return press(keys.find(isPressable) ?? (keys[0] as string));
  }

  return { press, hold, pressCommand };
}

/** Returns a function that stops it, and waits for a repeat that is on its way. */
function repeatByClock(send: () => Promise<unknown>): () => Promise<unknown> {
  let sending: Promise<unknown> | undefined;
  let timer = setTimeout(next, REPEAT_DELAY);
  function next(): void {
    // A page that has closed fails the key up too, which is where it is reported.
    sending ??= send()
      .catch(() => {})
      .then(() => (sending = undefined));
    timer = setTimeout(next, REPEAT_INTERVAL);
  }
  return async () => {
    clearTimeout(timer);
    await sending;
  };
}

function resultOf(outcomes: readonly Outcome[], { prevented }: Outcome): PressResult {
  if (outcomes.some(({ ran }) => ran)) return { ran: outcomes.flatMap(({ ran = [] }) => ran), prevented };
  return Object.defineProperty({ prevented } as PressResult, "ran", {
    get() {
      throw new Error(`keyfold: "ran" ${NEEDS_EXPOSE}`);
    },
  });
}

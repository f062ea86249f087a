// From a press, as a keymap writes it, to the keys that a person would hold for it.

import { isNamedKey } from "../../keys/characters.ts";
import { ALT, COMMANDING, CONTROL, META, POSITION, SHIFT } from "../../keys/modifiers.ts";
import { KEY_NAMES, POSITIONS } from "../../keys/names.ts";
import { isPointerPress } from "../../keys/pointer.ts";
import { type Press, rankOf } from "../../keys/press.ts";
import { AS_TYPED, heldModifiers, possibleReadings, readKey, STANDS_FOR } from "../../keys/read.ts";
import { ALT_GRAPH, type Cap, MODIFIERS, NUMPAD, namedKey, SPACE } from "./fixed-keys.ts";
import type { Layout, Typed } from "./layout.ts";

export interface Chord {
  /** The modifiers to hold first. */
  held: number;
  cap: Cap;
}

const NAMED_KEYS = [...new Set(KEY_NAMES.values())]
  .filter((name) => isNamedKey(name) && name !== "Space" && !POSITIONS.includes(name) && !isPointerPress({ key: name }))
  .filter((name) => MODIFIERS.every(({ key }) => key !== name))
  .map(namedKey);

const known = new WeakMap<Layout, Map<string, Chord | undefined>>();

/** Many keyboards of a layout that has these keys lack them. */
const RARE_KEYS = /^Intl(Ro|Yen)$/;

export function chordFor(press: Press, layout: Layout): Chord | undefined {
  const chords = known.get(layout) ?? new Map();
  const id = JSON.stringify(press);
  if (!chords.has(id)) chords.set(id, findChord(press, layout));
  known.set(layout, chords);
  return chords.get(id);
}

function findChord(press: Press, layout: Layout): Chord | undefined {
  if (isPointerPress(press)) return { held: press.modifiers, cap: namedKey(press.key) };
  const common = [...layout.caps.filter(({ code }) => !RARE_KEYS.test(code)), SPACE, ...NAMED_KEYS, ...MODIFIERS];
  // People use the numpad only when they are asked for it.
  const numpad = press.pattern || press.modifiers & POSITION ? NUMPAD : [];
  return bestAmong(common, press, layout) ?? bestAmong([...layout.caps, ...numpad], press, layout);
}

/** The chord that types the press's character with the fewest keys, or else the one that stands for it. */
function bestAmong(caps: readonly Cap[], press: Press, layout: Layout): Chord | undefined {
  const own = press.modifiers & (COMMANDING | SHIFT);
  const third = layout.platform === "mac" ? ALT : ALT_GRAPH;
  // On a Turkish keyboard two keys have a capital that is an `i`.
  const inTurn = [...caps].sort((a, b) => +(b.key === press.key) - +(a.key === press.key));

  function among(extras: readonly number[], worstRank: number): Chord | undefined {
    for (const held of extras.map((extra) => own | extra)) {
      // On Windows, AltGr is Control and Alt, so it cannot be held as well as either.
      if (layout.platform === "win" && held & ALT_GRAPH && held & (CONTROL | ALT)) continue;
      const ranks = inTurn.map((cap) => rankIn(press, layout.type(cap, held | bitOf(cap)), layout));
      const best = Math.min(...ranks);
      if (best <= worstRank) return { held, cap: inTurn[ranks.indexOf(best)] as Cap };
    }
    return undefined;
  }

  // In a shortcut, nobody adds Shift for a digit, or AltGr for a symbol, where a plain key does it.
  const isShortcut = !!(own & COMMANDING);
  const all = [0, SHIFT, third, third | SHIFT];
  return among(isShortcut ? (/^\d$/.test(press.key) ? [0] : [0, SHIFT]) : all, AS_TYPED) ?? among(all, STANDS_FOR);
}

export function bitOf({ key }: Cap): number {
  return MODIFIERS.find((modifier) => modifier.key === key)?.bit ?? 0;
}

function rankIn(press: Press, typed: Typed | undefined, { platform }: Layout): number {
  if (!typed) return Infinity;
  const event = { ...typed, ...flagsOf(typed.modifiers), getModifierState: () => !!(typed.modifiers & ALT_GRAPH) };
  const asEvent = event as unknown as KeyboardEvent;
  return rankOf(
    press,
    readKey(asEvent, possibleReadings(asEvent, heldModifiers(asEvent, platform), platform), platform),
  );
}

export function flagsOf(modifiers: number): Record<"ctrlKey" | "altKey" | "shiftKey" | "metaKey", boolean> {
  const [ctrlKey, altKey, shiftKey, metaKey] = [CONTROL, ALT, SHIFT, META].map((bit) => !!(modifiers & bit));
  return { ctrlKey, altKey, shiftKey, metaKey } as ReturnType<typeof flagsOf>;
}

/** Why no chord has this press. */
export function whyUnpressable(press: Press, layout: Layout): string {
  const { key, modifiers, pattern } = press;
  if (pattern) return "no key matches its pattern";
  const isTyped = !(modifiers & POSITION) && !!chordFor({ key, modifiers: 0, optional: 0 }, layout);
  if (isTyped) return `"${key}" needs other modifiers there, which cannot be held with these`;
  const dead = layout.caps.find((cap) => [0, SHIFT].some((held) => layout.type(cap, held)?.accent === key));
  if (dead) return `"${key}" is a dead key there, which no keymap can name; its position is ${dead.code}`;
  return modifiers & POSITION ? `it has no such chord at ${key}` : `it has no key that types "${key}"`;
}

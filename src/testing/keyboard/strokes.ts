// The keydowns and key ups that a keyboard sends for a chord.

import { isNamedKey } from "../../keys/characters.ts";
import { ALT, COMMANDING, CONTROL, META } from "../../keys/modifiers.ts";
import { isPointerPress } from "../../keys/pointer.ts";
import { bitOf, type Chord } from "./chords.ts";
import { type Cap, MODIFIERS } from "./fixed-keys.ts";
import type { Layout, Typed } from "./layout.ts";

export interface Stroke extends Typed {
  type: "keydown" | "keyup";
  repeat?: boolean;
  /** What it types, unless it is prevented. */
  text?: string;
  /** The key comes up, but the page is not told: macOS sends no key up under Command. */
  isLost?: boolean;
}

/** The strokes of one chord. */
export interface Gesture {
  /** The last of them is the key's own. */
  down: Stroke[];
  repeat: Stroke;
  up: Stroke[];
}

const COMBINING: Record<string, string> = {
  "`": "\u0300",
  "´": "\u0301",
  "^": "\u0302",
  "~": "\u0303",
  "¨": "\u0308",
  ˇ: "\u030c",
};

/** `outer` are the modifiers that are down already, and `accent` is that of a dead key just before. */
export function gestureOf({ held, cap }: Chord, layout: Layout, outer: number, accent?: string): Gesture {
  const isModifier = !!bitOf(cap);
  const down: Stroke[] = [];
  const up: Stroke[] = [];
  let state = outer;

  function hold(modifier: Cap): void {
    const isAltGr = modifier.key === "AltGraph" && layout.platform === "win";
    // Windows sends a Control before AltGr, and takes it out of what follows.
    if (isAltGr) down.push({ ...(MODIFIERS[0] as Cap), type: "keydown", modifiers: state | CONTROL });
    const own = isAltGr ? { ...modifier, keyCode: 18 } : modifier;
    up.unshift({ ...own, type: "keyup", modifiers: state });
    state |= bitOf(modifier);
    if (isAltGr) up.unshift({ ...(MODIFIERS[0] as Cap), type: "keyup", modifiers: state });
    down.push({ ...own, type: "keydown", modifiers: state });
  }

  for (const modifier of MODIFIERS) if (held & ~state & modifier.bit) hold(modifier);
  if (isModifier) hold(cap);
  else {
    const typed = withAccent(layout.type(cap, state) ?? { ...cap, key: "Unidentified", modifiers: state }, accent);
    down.push({ ...typed, type: "keydown", text: typed.text ?? textOf(typed, layout) });
    up.unshift({
      ...typed,
      type: "keyup",
      text: undefined,
      isLost: layout.platform === "mac" && !!(state & META) && !isPointerPress(cap),
    });
  }
  return { down, up, repeat: { ...(down.at(-1) as Stroke), repeat: true } };
}

function textOf({ key, modifiers }: Typed, { platform }: Layout): string | undefined {
  if (modifiers & COMMANDING & ~(platform === "mac" ? ALT : 0)) return undefined;
  return key === "Enter" ? "\r" : isNamedKey(key) ? undefined : key;
}

/** An accent joins the next letter if there is such a letter, and otherwise stands before it. A space gives it alone. */
function withAccent(typed: Typed, accent: string | undefined): Typed & { text?: string } {
  if (!accent || isNamedKey(typed.key) || typed.modifiers & COMMANDING) return typed;
  const joined = typed.key === " " ? accent : (typed.key + COMBINING[accent]).normalize();
  return joined.length === 1 ? { ...typed, key: joined } : { ...typed, text: accent + typed.key };
}

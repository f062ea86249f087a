// What each key of one keyboard gives, under the modifiers that are down.
import { keyCodesOf } from "../../check/key-codes.ts";
import { LAYOUT_NAMES, withDeadKeys } from "../../check/keyboard.ts";
import { CODES, DEAD, LAYOUT_TABLES } from "../../check/layout-tables.ts";
import { isNonLatin } from "../../keys/characters.ts";
import { ALT, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";
import { PLATFORMS, type Platform } from "../../keys/platform.ts";
import { usKeyAt } from "../../keys/us-layout.ts";
import { ALT_GRAPH, type Cap, NUMPAD_MOVES, namedKey } from "./fixed-keys.ts";

export interface KeyboardOptions {
  /** One of the checker's layouts, such as `"de"`, `"fr"` or `"ru"`. Default: `"us"`. */
  layout?: string;
  /** Default: the machine's own. */
  platform?: Platform;
}

/** A key as its keydown reports it. */
export interface Typed extends Cap {
  /** The modifiers that the event has. They may be fewer than those that are down. */
  modifiers: number;
  /** For a dead key, the accent that it stands for, where that is known. */
  accent?: string;
}

export interface Layout {
  name: string;
  platform: Platform;
  /** The keys that differ from layout to layout, as they are with no modifier. */
  caps: readonly Cap[];
  /** Nothing, if the key does nothing under these modifiers. */
  type(cap: Cap, held: number): Typed | undefined;
  /** What `navigator.keyboard.getLayoutMap()` gives. */
  map: [code: string, cap: string][];
}

/** The table for a Mac does not say which accent a dead key is. These are the US layout's, with Option. */
const MAC_ACCENTS: Record<string, string> = { Backquote: "`", KeyE: "´", KeyI: "^", KeyN: "~", KeyU: "¨" };

const layouts = new Map<string, Layout>();

export function layoutFor({ layout = "us", platform = platformOfMachine() }: KeyboardOptions = {}): Layout {
  const id = `${layout} ${platform}`;
  if (!layouts.has(id)) layouts.set(id, createLayout(layout, platform));
  return layouts.get(id) as Layout;
}

function platformOfMachine(): Platform {
  const name = globalThis.process?.platform;
  return name === "darwin" ? "mac" : name === "win32" ? "win" : "linux";
}

function createLayout(name: string, platform: Platform): Layout {
  if (!PLATFORMS.includes(platform))
    throw new TypeError(`keyfold: unknown platform "${platform}"; use "mac", "win" or "linux"`);
  if (!LAYOUT_NAMES.includes(name))
    throw new TypeError(`keyfold: unknown layout "${name}"; use one of ${LAYOUT_NAMES.join(", ")}`);
  const tables = LAYOUT_TABLES.filter(({ layout }) => layout === name);
  const table = tables.find((each) => each.platform === platform);
  if (!table) {
    const others = tables.map((each) => `"${each.platform}"`).join(" or ");
    throw new TypeError(
      `keyfold: there is no table of the layout "${name}" for "${platform}"; use the platform ${others}`,
    );
  }
  const levels = withDeadKeys(table);
  const keyCodes = keyCodesOf(table);
  const onWindows = tables.find((each) => each.platform === "win")?.levels;
  const characterAt = (level: number, at: number): string => levels[level]?.[at]?.trim() ?? "";

  function accentAt(level: number, at: number): string | undefined {
    const accent = platform === "mac" && name === "us" ? MAC_ACCENTS[CODES[at] as string] : onWindows?.[level]?.[at];
    return accent && /[`´^~¨ˇ]/.test(accent) ? accent : undefined;
  }

  function type(cap: Cap, held: number): Typed | undefined {
    const at = CODES.indexOf(cap.code);
    if (at < 0) return typeFixedKey(cap, held, platform);
    const shift = held & SHIFT ? 1 : 0;
    // Windows takes Control and Alt for AltGr, where that types something.
    const isAsAltGr =
      platform === "win" && (held & (CONTROL | ALT | META)) === (CONTROL | ALT) && !!characterAt(2 + shift, at);
    const modifiers = isAsAltGr ? (held & SHIFT) | ALT_GRAPH : held;
    const level = (modifiers & (platform === "mac" ? ALT : ALT_GRAPH) ? 2 : 0) + shift;
    const character = characterAt(level, at);
    if (!character) return undefined;
    const key = platform === "mac" && held & META && level < 2 ? underCommand(character, cap) : character;
    const accent = key === DEAD ? accentAt(level, at) : undefined;
    return { ...cap, key: key === DEAD ? "Dead" : key, modifiers, accent };
  }

  const caps = CODES.flatMap((code, at) => {
    const key = characterAt(0, at);
    return key ? { key: key === DEAD ? (accentAt(0, at) ?? "Dead") : key, code, keyCode: keyCodes[at] as number } : [];
  });
  return { name, platform, caps, type, map: caps.flatMap(({ code, key }) => (key === "Dead" ? [] : [[code, key]])) };
}

/** Under Command, macOS reports a letter in lower case, and a layout of another script as Latin. */
function underCommand(character: string, { code }: Cap): string {
  return (isNonLatin(character) && usKeyAt(code)) || character.toLowerCase();
}

function typeFixedKey(cap: Cap, held: number, platform: Platform): Typed {
  const digit = /^Numpad(\d)$/.exec(cap.code)?.[1];
  if (!digit || !(held & SHIFT) || platform === "mac") return { ...cap, modifiers: held };
  // Windows lets go of Shift for this key.
  const modifiers = platform === "win" ? held - SHIFT : held;
  return { ...namedKey(NUMPAD_MOVES[+digit] as string), code: cap.code, modifiers };
}

// A keyboard in thought: every chord that it has, as the engine would read it.
import { ALT, COMMANDING, CONTROL, META, SHIFT } from "../keys/modifiers.ts";
import { modifierSets } from "../keys/overlap.ts";
import type { Platform } from "../keys/platform.ts";
import type { Press } from "../keys/press.ts";
import { heldModifiers, possibleReadings, readKey } from "../keys/read.ts";
import { keyCodesOf } from "./key-codes.ts";
import { CODES, DEAD, LAYOUT_TABLES, type LayoutTable } from "./layout-tables.ts";

export interface Keyboard {
  layout: string;
  platform: Platform;
  /** The chords that a press takes, each with the rank of the reading that it takes it by. */
  chordsFor(press: Press): Map<string, number>;
  /** Whether it takes AltGr to type this character. */
  needsAltGr(character: string): boolean;
}

export const LAYOUT_NAMES: readonly string[] = [...new Set(LAYOUT_TABLES.map(({ layout }) => layout))].sort();

export function keyboardsFor(layouts: readonly string[], platforms: readonly Platform[]): Keyboard[] {
  return layouts
    .flatMap((name) => LAYOUT_TABLES.filter(({ layout, platform }) => layout === name && platforms.includes(platform)))
    .map(createKeyboard);
}

function createKeyboard(table: LayoutTable): Keyboard {
  const { layout, platform } = table;
  const levels = withDeadKeys(table);
  const byReading = new Map<string, [chord: string, rank: number][]>();
  for (const [chord, event] of chordsOf({ ...table, levels })) {
    const possible = possibleReadings(event, heldModifiers(event, platform), platform);
    for (const { key, modifiers, rank } of readKey(event, possible, platform)) {
      const id = `${modifiers} ${key}`;
      byReading.set(id, [...(byReading.get(id) ?? []), [chord, rank]]);
    }
  }
  return {
    layout,
    platform,
    chordsFor: (press) =>
      new Map(modifierSets(press).flatMap((modifiers) => byReading.get(`${modifiers} ${press.key}`) ?? [])),
    needsAltGr: (character) => levels.findIndex((level) => level.includes(character)) > 1,
  };
}

/** An accent on Windows is taken for dead if the same layout on Linux has a dead key in its place. */
export function withDeadKeys({ platform, layout, levels }: LayoutTable): string[] {
  const twin = platform === "win" && LAYOUT_TABLES.find((each) => each.layout === layout && each.platform === "linux");
  if (!twin) return levels;
  return levels.map((row, level) =>
    row.replace(/[`^~´¨]/g, (accent, at) => (twin.levels[level]?.[at] === DEAD ? DEAD : accent)),
  );
}

function* chordsOf(table: LayoutTable): Generator<[name: string, event: KeyboardEvent]> {
  const { platform, levels } = table;
  const keyCodes = keyCodesOf(table);
  for (const [at, code] of CODES.entries()) {
    const keyCode = keyCodes[at];
    for (let held = 0; held <= COMMANDING + SHIFT; held++) {
      for (const withAltGr of platform === "linux" ? [false, true] : [false]) {
        const typedAt = (level: number): string => levels[level + (held & SHIFT ? 1 : 0)]?.[at]?.trim() ?? "";
        // On Windows, AltGr is Control and Alt, so it cannot be held as well as either.
        const isAltGr = withAltGr || (platform === "win" && (held & COMMANDING) === CONTROL + ALT && !!typedAt(2));
        const typed = typedAt(isAltGr || (platform === "mac" && held & ALT) ? 2 : 0);
        if (!typed) continue;
        const [ctrlKey, altKey, shiftKey, metaKey] = [CONTROL, ALT, SHIFT, META].map((bit) => !!(held & bit));
        const key = typed === DEAD ? "Dead" : typed;
        const getModifierState = (_: string): boolean => isAltGr;
        const event = { key, code, keyCode, ctrlKey, altKey, shiftKey, metaKey, getModifierState };
        yield [`${code} ${held} ${withAltGr}`, event as KeyboardEvent];
      }
    }
  }
}

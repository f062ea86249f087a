import { SHIFT } from "../../keys/modifiers.ts";
import { PLATFORM, type Platform } from "../../keys/platform.ts";
import type { Stroke } from "./strokes.ts";

/** In pixels. */
const NOTCH = 120;

/** One notch. `Wheel` turns down, and a Mac turns it sideways under Shift. */
export function deltasOf(
  { key, modifiers }: Stroke,
  platform: Platform = PLATFORM,
): { deltaX: number; deltaY: number } {
  const delta = /Up|Left/.test(key) ? -NOTCH : NOTCH;
  const isSideways = /Left|Right/.test(key) || (platform === "mac" && modifiers & SHIFT);
  return isSideways ? { deltaX: delta, deltaY: 0 } : { deltaX: 0, deltaY: delta };
}

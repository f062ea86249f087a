// A set of modifiers is a sum of these bits, so comparing two sets is one comparison.
export const CONTROL = 1;
export const ALT = 2;
export const SHIFT = 4;
export const META = 8;

/** Travels with the modifiers to mark a key name as an `event.code`: some, like `Escape`, are both. */
export const POSITION = 16;

/** The modifiers that make a key a command rather than typing. */
export const COMMANDING = CONTROL | ALT | META;

export const MODIFIER_BITS: ReadonlyMap<string, number> = new Map([
  ["Control", CONTROL],
  ["Alt", ALT],
  ["Shift", SHIFT],
  ["Meta", META],
]);

export function isModifierKey(key: string): boolean {
  return MODIFIER_BITS.has(key) || /^(AltGraph|CapsLock)$/.test(key);
}

/** Tells `Enter` and `F1` from what a key types, which may also be longer than one code unit. */
export function isNamedKey(key: string): boolean {
  return key.length > 1 && key >= "A" && key < "[";
}

/** Keeps the length, because the Turkish `İ` would otherwise become an `i` and a combining dot. */
export function foldCase(character: string): string {
  return character.toLowerCase().slice(0, character.length);
}

export function isSymbolOrDigit(key: string): boolean {
  return /^[^\p{L}\p{M} ]/u.test(key);
}

/** Cyrillic, Greek, Hebrew, Thai and so on. What lies below U+0370 (`µ`, accents) is on Latin keyboards. */
export function isNonLatin(key: string): boolean {
  return /^(?![\0-\u036f\p{sc=Latin}])[\p{L}\p{M}\p{Nd}]/u.test(key);
}

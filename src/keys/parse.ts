import { parseKeybinding } from "../vendor/tinykeys.ts";
import { foldCase } from "./characters.ts";
import { MODIFIER_BITS, POSITION } from "./modifiers.ts";
import { KEY_NAMES, POSITIONS } from "./names.ts";
import type { Platform } from "./platform.ts";
import { isPointerPress } from "./pointer.ts";
import { type Press, patternOf } from "./press.ts";

export const MAX_SEQUENCE_LENGTH = 64;

/** Parentheses around a whole key. An unclosed one runs to the end, which keeps the search linear. */
const PATTERN = /(?<=^|[\s+])\((\S.*?)(\)(?=\s|$)|$)/gs;

/** Turns a key string into its presses, or throws a SyntaxError that names the cause. */
export function parseKey(text: string, platform: Platform): Press[] {
  // tinykeys would split a pattern at its spaces and plus signs, and fix `$mod` to the machine it runs on.
  const patterns: string[] = [];
  const tidy = text
    .replace(PATTERN, (_, source: string, closed: string) => {
      if (!closed) throw new SyntaxError("unclosed pattern");
      patterns.push(source);
      return "(_)";
    })
    .replace(/\s+/g, " ")
    .replace(/(?<=[\w\]]) ?\+ ?(?=\S)/g, "+")
    // VS Code and CodeMirror also take `Ctrl-S`.
    .replace(/(?<=\w\w)-(?=\S)/g, "+")
    .replace(/\$?\bmod\b/gi, platform === "mac" ? "Meta" : "Control");

  const steps = parseKeybinding(tidy);
  if (steps.length > MAX_SEQUENCE_LENGTH) throw new SyntaxError(`more than ${MAX_SEQUENCE_LENGTH} presses`);
  // `Ctrl +` would be Control, let go, and then a plus sign.
  if (MODIFIER_BITS.has(canonicalName(/(\w+) \+$/.exec(tidy.slice(-20))?.[1] ?? "")))
    throw new SyntaxError("missing key");

  const presses = steps.map(([required, optional, key]) => {
    const press: Press = { key: "", modifiers: modifierBits(required), optional: modifierBits(optional) };
    return typeof key === "string" ? withKey(press, key) : withPattern(press, patterns.shift() ?? "");
  });
  if (presses.length > 1 && presses.some(isPointerPress)) throw new SyntaxError("a sequence cannot have the mouse");
  return presses;
}

function canonicalName(name: string): string {
  return KEY_NAMES.get(name.toLowerCase().replaceAll("_", "")) ?? "";
}

function modifierBits(names: readonly string[]): number {
  let bits = 0;
  for (const name of names) {
    const bit = MODIFIER_BITS.get(canonicalName(name));
    if (!bit) throw new SyntaxError(`unknown modifier "${name}"`);
    bits |= bit;
  }
  return bits;
}

function withKey(press: Press, written: string): Press {
  // Normalizing joins a letter and its accent, but splits a few letters that keyboards type whole, such as Bengali's.
  const character = [written, written.normalize()].find((form) => /^[^\p{C}\ufffd]$/u.test(form));
  if (character) return { ...press, key: foldCase(character) };

  const bracketed = /^\[(\w+)\]$/.exec(written)?.[1];
  const key = canonicalName(bracketed ?? written);
  const ownBit = MODIFIER_BITS.get(key) ?? 0;
  if (!key || (bracketed && (ownBit || isPointerPress({ key }))))
    throw new SyntaxError(written ? `unknown key "${written}"` : "missing key");

  if (bracketed || POSITIONS.includes(key)) return { ...press, key, modifiers: press.modifiers | POSITION };
  return { ...press, key: key === "Space" ? " " : key, modifiers: press.modifiers & ~ownBit };
}

function withPattern(press: Press, source: string): Press {
  patternOf(source); // throws if it is malformed
  return { ...press, key: source, optional: press.optional | POSITION, pattern: true };
}

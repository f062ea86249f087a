import { MODIFIER_BITS } from "../../keys/modifiers.ts";
import { KEY_NAMES } from "../../keys/names.ts";
import { BINDING_FIELDS, DEFAULTS_FIELDS, KEYMAP_FIELDS } from "../schema.ts";
import { nearest } from "./nearest.ts";
import { rightSpellingOf } from "./respell.ts";

/** Other names that people give to fields. */
const FIELD_SYNONYMS = new Map([
  ["keys", "key"],
  ["shortcut", "key"],
  ["action", "command"],
  ["if", "when"],
  ["macos", "mac"],
  ["windows", "win"],
  ["keybindings", "bindings"],
]);

/** A misspelt `allow` changes nothing that a key does. */
const FIELDS_THAT_ACT = /* @__PURE__ */ Object.keys(BINDING_FIELDS).filter((name) => name !== "allow");

/** Adds the likely cure to a problem's message. */
export function withHint(path: string, message: string): string {
  const hint = hintFor(path, message);
  return hint ? `${message}; ${hint}` : message;
}

function hintFor(path: string, message: string): string | undefined {
  // Longer text is no slip of the hand.
  if (message.length > 300) return undefined;
  const field = /^unknown field "(.*)"$/s.exec(message)?.[1];
  if (field !== undefined) return fieldHint(path, field);

  const [, kind, name = "", key = ""] = /^unknown (key|modifier) "(.*?)" in "(.*)"$/s.exec(message) ?? [];
  if (kind) return keyHint(kind, name, key);

  if (message.startsWith("missing key"))
    return 'the plus key is "+" or "Plus", as in "Control++"; the space bar is "Space"';
  if (!message.includes(" in condition ")) return undefined;
  if (/[‘-‟]/.test(message)) return "replace the curly quotes with straight ones (')";
  return / at "(=|&|\||and\b|or\b)/i.test(message) ? 'the operators are "==", "&&" and "||"' : undefined;
}

/** Whether a binding's unknown field was meant to do something. A `comment` beside a `command` was not. */
export function isNearMiss(field: string, binding: object): boolean {
  const meant = meantField(field, FIELDS_THAT_ACT);
  return meant ? !(meant in binding) : /^(timeout|defaults|bindings)$/.test(field);
}

function meantField(field: string, names: readonly string[]): string | undefined {
  return nearest(FIELD_SYNONYMS.get(field.toLowerCase()) ?? field.trim(), names);
}

function fieldHint(path: string, field: string): string | undefined {
  const ofKeymap = [...Object.keys(KEYMAP_FIELDS), "defaults", "bindings"];
  const isInBinding = /^(bindings)?\[\d/.test(path);
  const isInDefaults = /^defaults[.[]/.test(path);
  const names = isInBinding ? Object.keys(BINDING_FIELDS) : isInDefaults ? Object.keys(DEFAULTS_FIELDS) : ofKeymap;

  const meant = meantField(field, names);
  if (meant) return `did you mean "${meant}"?`;
  if (isInBinding && ofKeymap.includes(field)) return 'it belongs beside "bindings"';
  if (!isInBinding && Object.hasOwn(BINDING_FIELDS, field)) return 'it belongs in a binding, under "bindings"';
  return undefined;
}

function keyHint(kind: string, name: string, key: string): string {
  const advice = rightSpellingOf(key);
  if (advice) return advice;

  const spellings = [...KEY_NAMES].filter(([, means]) =>
    kind === "key" ? !means.startsWith("Oem") : MODIFIER_BITS.has(means),
  );
  const meant = KEY_NAMES.get(
    nearest(
      name,
      spellings.map(([spelling]) => spelling),
    ) ?? "",
  );
  if (meant) return `did you mean "${meant}"?`;
  return kind === "key"
    ? 'write a chord as "Control+s", a sequence as "g i" and alternatives as ["a", "b"]'
    : 'the modifiers are $mod, Control, Alt, Shift and Meta; a sequence is written with spaces, as in "g i"';
}

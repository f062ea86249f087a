import { parseKey } from "../keys/parse.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { isPointerKey, needsPointerImport, pointerSupport } from "../keys/pointer.ts";
import type { Condition } from "../when/expression.ts";
import { parseCondition } from "../when/parse.ts";
import type { BindingDefaults, BindingDefinition } from "./definition.ts";
import type { Binding, Key, Settings } from "./keymap.ts";
import { pathTo, quote, type Report } from "./problems.ts";

export const DEFAULT_SETTINGS: Settings = {
  scope: true,
  timeout: 1000,
  stopPropagation: true,
  stopImmediatePropagation: false,
  repeat: true,
  inControls: false,
};

export function compileBinding(written: BindingDefinition, settings: Settings, path: string, report: Report): Binding {
  const { within, command, args, release, description, group, meta, customizable } = written;
  const keys = compileKeys(written, path, report);
  const pointerKey = keys.find(isPointerKey);
  return {
    path,
    keys,
    ...(pointerKey && { onBind: importWarningFor(pointerKey.text) }),
    when: compileCondition(written, "when", path, report) ?? true,
    within,
    command,
    args,
    release,
    description,
    group,
    meta,
    customizable,
    ...overrideSettings(settings, written, path, report),
  };
}

/** One function for each key, so that two keymaps of one text are equal in an app's test. */
const importWarnings: Record<string, () => void> = {};

/** It is no error, since the keymap's other keys work, and the file may be a person's own. */
function importWarningFor(key: string): () => void {
  return (importWarnings[key] ??= () => {
    if (!pointerSupport()) console.warn(`keyfold: ${needsPointerImport(key)}`);
  });
}

export function overrideSettings(settings: Settings, written: BindingDefaults, path: string, report: Report): Settings {
  const result = { ...settings };
  for (const field of ["preventDefault", "stopPropagation", "stopImmediatePropagation"] as const) {
    const condition = compileCondition(written, field, path, report);
    if (condition !== undefined) result[field] = condition;
  }
  for (const field of ["repeat", "inControls", "evenIfPrevented"] as const) {
    if (written[field] !== undefined) result[field] = written[field];
  }
  return result;
}

export function compileCondition<Field extends string>(
  owner: { [_ in Field]?: Condition },
  field: Field,
  path: string,
  report: Report,
): Condition | undefined {
  const written = owner[field];
  if (typeof written !== "string") return written;
  try {
    return parseCondition(written);
  } catch (error) {
    report(pathTo(path, field), `${(error as Error).message} in condition ${quote(written)}`);
    return false;
  }
}

function compileKeys(written: BindingDefinition, path: string, report: Report): Key[] {
  const keys: Key[] = [];
  for (const field of ["key", ...PLATFORMS] as const) {
    const alternatives = written[field];
    if (alternatives === undefined) continue;
    const platforms = field === "key" ? PLATFORMS.filter((platform) => !written[platform]) : [field];
    const isList = typeof alternatives !== "string";

    (isList ? alternatives : [alternatives]).forEach((text, index) => {
      try {
        keys.push(...compileKey(text, platforms));
      } catch (error) {
        const fieldPath = pathTo(path, field);
        report(isList ? pathTo(fieldPath, index) : fieldPath, `${(error as Error).message} in ${quote(text)}`);
      }
    });
  }
  return keys;
}

/** `$mod` yields one key for macOS and one for the rest, so that a compiled keymap serves every platform. */
function compileKey(text: string, platforms: readonly Platform[]): Key[] {
  const presses = parseKey(text, "linux");
  if (!/mod/i.test(text) || !platforms.includes("mac")) return [{ text, platforms, presses }];
  return [
    { text, platforms: ["mac"], presses: parseKey(text, "mac") },
    { text, platforms: platforms.filter((platform) => platform !== "mac"), presses },
  ];
}

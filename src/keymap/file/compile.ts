// What a file may say, as VS Code's do, beyond what `defineKeymap` takes.
import { compileEntries } from "../define.ts";
import { isRecord } from "../is-record.ts";
import type { Keymap } from "../keymap.ts";
import { pathTo, quote, type Report } from "../problems.ts";
import { applyRemovals } from "../removals.ts";
import { BINDING_FIELDS } from "../schema.ts";
import { allows, type Code } from "./codes.ts";
import { isNearMiss } from "./hints.ts";
import { isMalformedSelector } from "./selector.ts";

type Warn = (path: string, message: string, code: Code) => void;

/** An entry with more is no binding with notes on it, but some other kind of thing. */
const MAX_STRAY_FIELDS = 8;

/** Reports every problem, and compiles the bindings that have none. `warn` hears of what is ignored. */
export function compileFile(definition: unknown, report: Report, warn: Warn = () => {}): Keymap {
  const listPath = isRecord(definition) ? "bindings" : "";
  const list = isRecord(definition) ? definition.bindings : definition;
  const written: unknown[] = Array.isArray(list) ? list : [];

  function hasBadSelector(owner: unknown, path: string): boolean {
    if (!isRecord(owner) || typeof owner.within !== "string" || !isMalformedSelector(owner.within)) return false;
    report(pathTo(path, "within"), `malformed selector ${quote(owner.within)}`);
    return true;
  }

  function toPlain(entry: unknown, index: number): unknown {
    if (!isRecord(entry)) return entry;
    return plainEntry(entry, pathTo(listPath, index), (path, message, code) => {
      if (!allows(entry, code) && !allows(definition as object, code)) warn(path, message, code);
    });
  }
  const { name, entries } = compileEntries(mapEntries(definition, toPlain), report);
  hasBadSelector(definition, "");

  const compiled = entries.map((entry, index) =>
    hasBadSelector(written[index], pathTo(listPath, index)) ? undefined : entry,
  );
  // VS Code's editor changes a condition by writing the new binding first, and then the removal of the old one.
  const own = compiled.flatMap((entry) => (entry && ("path" in entry || !entry.keys) ? entry : []));
  const removals = compiled.flatMap((entry) => (entry && !("path" in entry) ? { ...entry, loose: true } : []));
  return { compiled: true, name, bindings: applyRemovals(own).bindings, removals };
}

export function mapEntries(definition: unknown, change: (entry: unknown, index: number) => unknown): unknown {
  if (Array.isArray(definition)) return definition.map(change);
  if (!isRecord(definition) || !Array.isArray(definition.bindings)) return definition;
  return { ...definition, bindings: definition.bindings.map(change) };
}

/** `"^run"` runs `run`, and lets the key go on. */
export function withoutCaret(entry: Record<string, unknown>): Record<string, unknown> {
  const { command } = entry;
  if (typeof command !== "string" || !/^\^(?![-^])/.test(command)) return entry;
  return { preventDefault: false, stopPropagation: false, ...entry, command: command.slice(1) };
}

function plainEntry(entry: Record<string, unknown>, path: string, warn: Warn): Record<string, unknown> {
  const plain = { ...withoutCaret(entry) };
  const { key, command } = entry;
  if (typeof key === "string" && !key.trim() && typeof command === "string") {
    // VS Code writes `"key": ""` for a command that has no key.
    plain.key = !key && command.startsWith("-") ? undefined : [];
    if (key)
      warn(pathTo(path, "key"), 'a space is no key, so this entry has none; the space bar is "Space"', "blank-key");
  }

  // To earlier releases `allow` was a stray field, so whatever it holds must go on loading.
  const { allow = [] } = entry;
  if (!Array.isArray(allow) || allow.some((code) => typeof code !== "string")) {
    delete plain.allow;
    warn(
      pathTo(path, "allow"),
      '"allow" is ignored, because it is no array of codes, such as ["reserved"]',
      "stray-field",
    );
  }

  const unknown = Object.keys(entry).filter((field) => !Object.hasOwn(BINDING_FIELDS, field));
  for (const field of unknown.length > MAX_STRAY_FIELDS ? [] : unknown) {
    if (isNearMiss(field, entry)) continue;
    delete plain[field];
    warn(pathTo(path, field), `unknown field ${quote(field)} is ignored`, "stray-field");
  }
  return plain;
}

import { PLATFORMS } from "../keys/platform.ts";
import { compileBinding, compileCondition, DEFAULT_SETTINGS, overrideSettings } from "./compile.ts";
import type {
  BindingDefinition,
  InvocationsOf,
  KeymapDefinition,
  KeymapObject,
  UnknownFieldsOf,
} from "./definition.ts";
import { isRecord } from "./is-record.ts";
import type { Binding, Keymap, Removal, Settings } from "./keymap.ts";
import { orThrow, pathTo, type Report } from "./problems.ts";
import { applyRemovals } from "./removals.ts";
import { BINDING_FIELDS, DEFAULTS_FIELDS, KEYMAP_FIELDS, MAX_BINDINGS } from "./schema.ts";
import { describe, validFields } from "./validate.ts";

/**
 * Checks and compiles a keymap. Throws a `KeymapError` that lists every problem.
 *
 * @example
 * const keymap = defineKeymap([
 *   { key: "$mod+s", command: "save" },
 *   { key: ["ArrowDown", "j"], command: "move", args: { by: 1 }, when: "open" },
 * ]);
 */
export function defineKeymap<const Definition extends KeymapDefinition>(
  // Only the second member has misspelt fields pointed out, and makes editors suggest keys in an array of bindings.
  definition: ([UnknownFieldsOf<Definition>] extends [never] ? Definition : never) | KeymapDefinition,
): Keymap<InvocationsOf<Definition>>;
export function defineKeymap(definition: unknown): Keymap {
  const { name, entries } = orThrow((report) => compileEntries(definition, report));
  return { compiled: true, name, ...applyRemovals(entries as (Binding | Removal)[]) };
}

/** An entry that has a problem is undefined. */
type Entries = (Binding | Removal | undefined)[];

/** Reports every problem, and compiles the entries that have none. */
export function compileEntries(definition: unknown, report: Report): { name?: string; entries: Entries } {
  const listPath = isRecord(definition) ? "bindings" : "";
  const {
    bindings,
    defaults = {},
    ...rest
  } = isRecord(definition) ? definition : { bindings: definition, defaults: {} };

  const { version } = rest as { version?: unknown };
  const header = validFields<KeymapObject>(rest, KEYMAP_FIELDS, "", (path, message) => {
    const isNewer = path === "version" && typeof version === "number" && version > 1;
    report(path, isNewer ? `version ${version} is newer than this keyfold, which reads version 1` : message);
  });
  const settings = overrideSettings(
    {
      ...DEFAULT_SETTINGS,
      scope: compileCondition(header, "when", "", report) ?? true,
      scopeWithin: header.within,
      timeout: header.timeout ?? DEFAULT_SETTINGS.timeout,
      allow: header.allow,
    },
    validFields(defaults, DEFAULTS_FIELDS, "defaults", report),
    "defaults",
    report,
  );

  let entries: Entries = [];
  if (!Array.isArray(bindings)) report(listPath, `expected an array of bindings, got ${describe(bindings)}`);
  else if (bindings.length > MAX_BINDINGS) report(listPath, `more than ${MAX_BINDINGS} bindings`);
  else entries = [...bindings].map((entry, index) => compileEntry(entry, settings, pathTo(listPath, index), report));

  return { name: header.name, entries };
}

function compileEntry(entry: unknown, settings: Settings, path: string, report: Report): Entries[number] {
  let sound = true;
  const fail: Report = (at, message) => {
    sound = false;
    report(at, message);
  };

  const written = validFields<BindingDefinition>(entry, BINDING_FIELDS, path, fail);
  const binding = compileBinding(written, settings, path, fail);
  if (written.allow) binding.allow = [...(settings.allow ?? []), ...written.allow];
  const hasKey = isRecord(entry) && ["key", ...PLATFORMS].some((field) => entry[field] !== undefined);
  const removed = written.command?.startsWith("-") ? written.command.slice(1) : undefined;
  if (removed === "") fail(pathTo(path, "command"), 'expected a name after "-"');
  if (isRecord(entry) && !hasKey && removed === undefined) fail(path, 'missing field "key"');

  if (!sound) return undefined;
  if (!removed) return binding;
  const { keys, when, args } = binding;
  return { command: removed, keys: hasKey ? keys : undefined, when: when === true ? undefined : when, args };
}

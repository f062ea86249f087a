// TypeScript finds the type of a `?keymap` import by the text of its path, and never looks for the file.
import { basename } from "node:path";
import { isFile, isModule, shown } from "./files.ts";
import type { KeymapImport } from "./find/walk.ts";
import { isRelative } from "./specifier.ts";

/** A module is also imported without its extension. */
export function namesOf(file: string): string[] {
  const name = basename(file);
  return isModule(name) ? [name, name.replace(/\.\w+$/, "")] : [name];
}

/** The last step of a specifier, with its query. */
export function endOf(specifier: string): string {
  return /[^/?]*\?.*/s.exec(specifier)?.[0] ?? specifier;
}

/** Why no declaration can match this import. Undefined if one can. */
export function whyUntyped({ specifier, isComputed }: KeymapImport): string | undefined {
  if (isComputed) return "its path is computed";
  if (/^(\/|[a-z]:[\\/])/i.test(specifier)) return "its path is absolute; use a relative path or an alias";
  if (specifier.includes("*")) return "TypeScript takes a star for a pattern";
  if (isRelative(specifier) && /^\.{0,2}\?/.test(endOf(specifier))) return "its path ends in no name; name the file";
  return undefined;
}

export function untypedMessage({ specifier, importer }: KeymapImport, reason: string): string {
  return `${shown(importer)}: "${specifier}" cannot get its own type: ${reason}`;
}

/** TypeScript's `include` takes keymaps.d.ts for the output of a keymaps.ts, and leaves it out. */
export function hiddenMessage(types: string): string | undefined {
  const source = types.replace(/\.d(\.[cm]?ts)$/, "$1");
  const hider = [source, `${source}x`].find(isFile);
  return hider && `${shown(hider)} hides ${shown(types)} from TypeScript; give one of them another name`;
}

// The declarations that give each `?keymap` import its own type.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { groupBy } from "../keymap/group-by.ts";
import type { Keymap } from "../keymap/keymap.ts";
import { isBuiltIn, namesIn } from "../when/names.ts";
import { CONDITION_FIELDS, type Compiled } from "./compile.ts";
import { POINTER_ENTRY, usesPointer } from "./emit.ts";
import { isFile, realPathOf } from "./files.ts";
import type { KeymapImport } from "./find/walk.ts";
import { endOf, namesOf, whyUntyped } from "./import-names.ts";
import { asciiJson } from "./literal.ts";
import { isRelative } from "./specifier.ts";

const HEADER = "// Written by keyfold from the keymap files. Do not edit it.\n";

/** Of two patterns, TypeScript takes the one with more before its star. So these win over the `*?keymap` of keyfold/vite. */
const STARTS = [".", "@", "~"];

/** The declarations for one end of a path, such as `keys.json?keymap`. */
export type Blocks = Map<string, string>;

type Typed = Pick<Compiled, "file" | "keymap">;

/** Throws if two files cannot be told apart. */
export function declarationsFor(files: readonly Typed[], imports: readonly KeymapImport[] = []): string {
  return joinBlocks(blocksFor(files, imports));
}

/** The imports add the spellings that the names of the files do not cover. */
export function blocksFor(files: readonly Typed[], imports: readonly KeymapImport[]): Blocks {
  const typable = imports.filter((each) => !whyUntyped(each));
  const importsByFile = groupBy(typable, ({ file }) => file);
  const named = files.flatMap((typed) => {
    const specifiers = (importsByFile.get(realPathOf(typed.file)) ?? []).map(({ specifier }) => specifier);
    // A whole path that is not relative can be declared as it is, so its end need not be unique.
    const ends = [...namesOf(typed.file).map((name) => `${name}?keymap`), ...specifiers.filter(isRelative).map(endOf)];
    return [...new Set(ends)].map((end, index) => ({ ...typed, end, specifiers, isFirst: !index }));
  });
  const unresolvedByEnd = groupBy(importsByFile.get(undefined) ?? [], ({ specifier }) => endOf(specifier));

  const blocks: Blocks = new Map();
  // One alias may mean two files in two packages of a workspace.
  const filesBySpecifier = new Map<string, string>();
  for (const [end, [{ file, keymap, specifiers, isFirst }, other]] of groupBy(named, ({ end }) => end)) {
    if (other) throw clash(file, other.file, end);
    if (end.includes("*"))
      throw new Error(`${file} has a star in its name, which TypeScript takes for a pattern; rename it`);
    const unresolved = (unresolvedByEnd.get(end) ?? []).map(({ specifier }) => specifier);
    const whole = [...(isFirst ? specifiers : []), ...unresolved].filter((each) => !isMatchedByPattern(each, file));
    for (const specifier of whole) {
      const owner = filesBySpecifier.get(specifier) ?? file;
      if (owner !== file) throw clash(owner, file, specifier);
      filesBySpecifier.set(specifier, file);
    }
    blocks.set(end, declarationOf(end, keymap, [...new Set(whole)].sort()));
  }
  return blocks;
}

function clash(file: string, other: string, specifier: string): Error {
  const [name] = specifier.split("?");
  return new Error(`${file} and ${other} are both imported as "${name}", and types go by that name; rename one`);
}

function isMatchedByPattern(specifier: string, file: string): boolean {
  const hasOwnName = namesOf(file).some((name) => specifier.endsWith(`/${name}?keymap`));
  return isRelative(specifier) || (hasOwnName && STARTS.some((start) => specifier.startsWith(start)));
}

export function joinBlocks(blocks: Blocks): string {
  const nameOf = (end: string): string => end.replace(/\?keymap$/, "");
  const sorted = [...blocks].sort(([a], [b]) => (nameOf(a) < nameOf(b) ? -1 : 1));
  return [HEADER, ...sorted.map(([, block]) => block)].join("\n");
}

/** The blocks of a file that was written earlier. */
export function readBlocks(path: string): Blocks {
  const text = isFile(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
  const blocks = text.matchAll(/^declare module "\*\/((?:\\["\\]|\\u\w{4}|[^"\\\n])*)" \{\n(?:.+\n)+/gm);
  return new Map([...blocks].map(([block, end]) => [JSON.parse(`"${end}"`), block]));
}

function declarationOf(end: string, keymap: Keymap, specifiers: readonly string[]): string {
  const pattern = (start: string): string => asciiJson(`${start}*/${end}`);
  const names = contextNamesOf(keymap);
  const parameters = [invocationsOf(keymap), ...(names.length ? [names.map(asciiJson)] : [])].map(unionOf);
  const aliases = [...STARTS.map(pattern), ...specifiers.map(asciiJson)].map(
    (alias) => `declare module ${alias} { export { default } from ${pattern("")}; }\n`,
  );
  return `declare module ${pattern("")} {
${usesPointer(keymap) ? `  import "${POINTER_ENTRY}";\n` : ""}  const keymap: import("keyfold").Keymap<
${parameters.join(",\n")}
  >;
  export default keymap;
}
${aliases.join("")}`;
}

function unionOf(members: readonly string[]): string {
  return members.length ? [...new Set(members)].map((member) => `    | ${member}`).join("\n") : "    never";
}

/** The text of a JSON value is its literal type too. */
function invocationsOf({ bindings }: Keymap): string[] {
  return bindings.flatMap(({ command, release, args }) =>
    [command, release]
      .filter(Boolean)
      .map((name) => `{ command: ${asciiJson(name)}; args: ${args === undefined ? args : asciiJson(args)} }`),
  );
}

function contextNamesOf({ bindings }: Keymap): string[] {
  const conditions = bindings.flatMap((binding) => CONDITION_FIELDS.map((field) => binding[field] ?? true));
  return conditions
    .flatMap(namesIn)
    .filter((name) => !isBuiltIn(name))
    .sort();
}

/** Git may have changed its line ends. */
export function isCurrent(path: string, declarations: string): boolean {
  return isFile(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === declarations;
}

/** Leaves a current file alone, so that nothing that watches it starts again. */
export function writeDeclarations(path: string, declarations: string): void {
  if (isCurrent(path, declarations)) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, declarations);
}

/** Anything else could be a keymap or a source file, which would be overwritten. */
export function isDeclarationFile(path: unknown): boolean {
  return typeof path === "string" && /\.d\.[cm]?ts$/.test(path);
}

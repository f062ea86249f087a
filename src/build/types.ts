// The declarations that give each `?keymap` import its own type.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { groupBy } from "../keymap/group-by.ts";
import type { Keymap } from "../keymap/keymap.ts";
import { isBuiltIn, namesIn } from "../when/names.ts";
import { CONDITION_FIELDS, type Compiled } from "./compile.ts";
import { isFile } from "./imports.ts";
import { asciiJson } from "./literal.ts";
import { isModule } from "./module.ts";

const HEADER = "// Written by keyfold from the keymap files. Do not edit it.\n";

/** Of two patterns, TypeScript takes the one with more before its star. So these win over the `*?keymap` of keyfold/vite. */
const STARTS = [".", "@", "~"];

/** Throws if two files cannot be told apart. */
export function declarationsFor(files: readonly Pick<Compiled, "file" | "keymap">[]): string {
  const named = files.flatMap(({ file, keymap }) => importNamesOf(file).map((name) => ({ name, file, keymap })));
  const byName = [...groupBy(named, ({ name }) => name)].sort(([a], [b]) => (a < b ? -1 : 1));
  const declarations = byName.map(([name, [{ file, keymap }, other]]) => {
    if (other)
      throw new Error(
        `${file} and ${other.file} are both imported as "${name}", and types go by that name; rename one`,
      );
    if (name.includes("*"))
      throw new Error(`${file} has a star in its name, which TypeScript takes for a pattern; rename it`);
    return declarationOf(name, keymap);
  });
  return [HEADER, ...declarations].join("\n");
}

/** A module is also imported without its extension. */
function importNamesOf(file: string): string[] {
  const name = basename(file);
  return isModule(name) ? [name, name.replace(/\.\w+$/, "")] : [name];
}

function declarationOf(name: string, keymap: Keymap): string {
  const pattern = (start: string): string => asciiJson(`${start}*/${name}?keymap`);
  const names = contextNamesOf(keymap);
  const parameters = [invocationsOf(keymap), ...(names.length ? [names.map(asciiJson)] : [])].map(unionOf);
  const aliases = STARTS.map(
    (start) => `declare module ${pattern(start)} { export { default } from ${pattern("")}; }\n`,
  );
  return `declare module ${pattern("")} {
  const keymap: import("keyfold").Keymap<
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

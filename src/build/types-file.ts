// Keeps a file of declarations current while a bundler runs.
import type { Compiled } from "./compile.ts";
import { isFile, realPathOf, shown } from "./files.ts";
import { sourcesOf } from "./find/sources.ts";
import { type KeymapImport, keymapImportsFrom } from "./find/walk.ts";
import type { Host } from "./host.ts";
import { endOf, hiddenMessage, namesOf, untypedMessage, whyUntyped } from "./import-names.ts";
import { createResolver } from "./resolve.ts";
import { compileForTypes } from "./typed.ts";
import { type Blocks, blocksFor, isCurrent, joinBlocks, readBlocks, writeDeclarations } from "./types.ts";

export interface TypesFile {
  /** Follows the imports of the app's entry files, and notes the keymaps among them. */
  follow(entries: readonly string[]): Promise<void>;
  /** Notes a keymap that the bundler has loaded. */
  add(file: string): Promise<void>;
  dependsOn(file: string): boolean;
  noteChange(file: string): Promise<void>;
  /** Returns whether the file was stale. Throws if two keymaps cannot be told apart. */
  write(): Promise<boolean>;
}

interface Options {
  path: string;
  root: string;
  envFolder: string;
  host: Host;
  warn(message: string): void;
}

export function createTypesFile({ path, root, envFolder, host, warn }: Options): TypesFile {
  const byFile = new Map<string, Compiled>();
  const imports = new Map<string, KeymapImport>();
  const visited = new Set<string>();
  let inProject: Promise<KeymapImport[]> | undefined;

  const hidden = hiddenMessage(path);
  if (hidden) warn(hidden);

  async function update(file: string): Promise<void> {
    const compiled = await compileForTypes(file, host, envFolder);
    const before = byFile.get(file);
    // A slip in the middle of an edit should not fill the editor with errors.
    byFile.set(file, compiled.issues.length && before ? { ...compiled, keymap: before.keymap } : compiled);
  }

  async function addImport(found: KeymapImport): Promise<void> {
    const id = `${found.importer}\0${found.specifier}`;
    const reason = whyUntyped(found);
    if (reason && !imports.has(id)) warn(untypedMessage(found, reason));
    imports.set(id, found);
    if (found.file) await add(found.file);
  }

  async function add(file: string): Promise<void> {
    if (!byFile.has(file)) await update(file);
  }

  async function follow(entries: readonly string[]): Promise<void> {
    const resolver = await createResolver(host);
    for (const found of await keymapImportsFrom(entries, { root, resolver, visited })) await addImport(found);
  }

  /** The project's imports beyond this build's: those of its tests, say, which `keyfold types` has typed. */
  async function findInProject(): Promise<KeymapImport[]> {
    return keymapImportsFrom(sourcesOf(root), { root, resolver: await createResolver(host) });
  }

  async function currentBlocks(): Promise<Blocks> {
    const files = [...byFile.values()].filter(({ file }) => isFile(file));
    const named = files.map(({ file, keymap }) => ({ file: shown(file), keymap }));
    const own = blocksFor(named, [...imports.values()]);
    const written = readBlocks(path);
    if ([...written].every(([end, block]) => own.get(end) === block)) return own;

    // What is still imported somewhere stays as it is, since only the app's own keymaps may be run.
    inProject ??= findInProject().catch(() => []);
    const elsewhere = (await inProject).filter(({ file }) => file && isFile(file));
    const ends = elsewhere.flatMap(({ specifier, file = "" }) => [
      endOf(specifier),
      ...namesOf(file).map((name) => `${name}?keymap`),
    ]);
    const kept = [...written].filter(([end]) => ends.includes(end));
    return new Map([...kept, ...blocksFor(named, [...imports.values(), ...elsewhere])]);
  }

  return {
    follow,
    add,
    dependsOn(other) {
      const file = realPathOf(other);
      return visited.has(file) || [...byFile.values()].some(({ dependencies }) => dependencies.includes(file));
    },
    async noteChange(other) {
      const changed = realPathOf(other);
      for (const { file, dependencies } of [...byFile.values()]) {
        if (dependencies.includes(changed)) await update(file);
      }
      if (visited.has(changed)) await follow([changed]);
    },
    async write() {
      const declarations = joinBlocks(await currentBlocks());
      const wasStale = !isCurrent(path, declarations);
      writeDeclarations(path, declarations);
      return wasStale;
    },
  };
}

// Keeps a file of declarations current while a bundler runs.
import { resolve } from "node:path";
import { type Compiled, compile } from "./compile.ts";
import { isFile } from "./imports.ts";
import { declarationsFor, writeDeclarations } from "./types.ts";

export interface TypesFile {
  /** Loads these keymap files, and writes their types along with those of the earlier ones. */
  update(files: readonly string[]): Promise<void>;
  add(compiled: Compiled): void;
  noteChange(file: string): Promise<void>;
}

export function createTypesFile(path: string, report: (message: string) => void): TypesFile {
  const byFile = new Map<string, Compiled>();

  function write(changed: readonly Compiled[]): void {
    for (const compiled of changed) {
      const file = resolve(compiled.file);
      // A slip in the middle of an edit should not fill the editor with errors.
      if (!compiled.issues.length || !byFile.has(file)) byFile.set(file, compiled);
    }
    try {
      writeDeclarations(path, declarationsFor([...byFile.values()].filter(({ file }) => isFile(file))));
    } catch (error) {
      report((error as Error).message);
    }
  }

  async function update(files: readonly string[]): Promise<void> {
    write(await Promise.all([...new Set(files)].map(compile)));
  }

  return {
    update,
    add: (compiled) => write([compiled]),
    async noteChange(changed) {
      const affected = [...byFile.values()].filter(({ dependencies }) =>
        dependencies.some((each) => resolve(each) === resolve(changed)),
      );
      if (affected.length) await update(affected.map(({ file }) => file));
    },
  };
}

import { readFile } from "node:fs/promises";
import { withHint } from "../keymap/file/hints.ts";
import { type Position, positionsIn, stepsOf } from "../keymap/file/position.ts";
import { type KeymapFile, readKeymapFile } from "../keymap/file/read.ts";
import { decodeSource } from "../keymap/file/source.ts";
import type { Keymap } from "../keymap/keymap.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { pathTo } from "../keymap/problems.ts";
import { PLATFORMS } from "../keys/platform.ts";
import { locatorFor } from "./locate.ts";
import { importKeymaps, isModule } from "./module.ts";

/** A keymap file, whichever language it is in. */
export interface Loaded {
  text: string;
  keymaps: Keymap[];
  /** The one that `?keymap` imports: a JSON file's, or a module's default export. */
  main?: Keymap;
  issues: Required<KeymapIssue>[];
  warnings?: KeymapFile["warnings"];
  /** Where a binding stands, or one of its keys. */
  positionOf: (path: string, key?: string) => Position;
}

const START: Position = { line: 1, column: 1 };

const READ_ERRORS: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder; name the files in it",
  EACCES: "permission denied",
};

export async function load(file: string): Promise<Loaded> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const issue = { message: READ_ERRORS[code] ?? message, path: "", ...START };
    return { text: "", keymaps: [], issues: [issue], positionOf: () => START };
  }
  return isModule(file) ? loadModule(file, decodeSource(bytes).text) : loadJson(bytes);
}

function loadJson(bytes: Uint8Array): Loaded {
  const { text, keymap, issues, warnings, definition, positionOf } = readKeymapFile(bytes);

  function pathOfKey(path: string, key: string): string {
    const entry = stepsOf(path).reduce((value, step) => (value as Record<string, unknown>)?.[step], definition);
    for (const field of ["key", ...PLATFORMS]) {
      const index = [(entry as Record<string, unknown>)?.[field]].flat().indexOf(key);
      if (index >= 0) return pathTo(pathTo(path, field), index);
    }
    return path;
  }

  return {
    text,
    keymaps: [keymap],
    main: keymap,
    issues,
    warnings,
    positionOf: (path, key) => positionOf(key ? pathOfKey(path, key) : path),
  };
}

async function loadModule(file: string, text: string): Promise<Loaded> {
  const { keymaps, main, issues } = await importKeymaps(file, text);
  const positionAt = positionsIn(text);
  const offsetOf = locatorFor(text);
  const positionOf = (path: string, offending?: string): Position => positionAt(offsetOf(path, offending));

  const placed = issues.map(({ message, path, line, column = 1 }) => {
    const offending = /(?: in(?: condition)?|unknown field|got) "(.*?)…?"$/s.exec(message)?.[1];
    return { message: withHint(path, message), path, ...(line ? { line, column } : positionOf(path, offending)) };
  });
  return { text, keymaps, main, issues: placed, positionOf };
}

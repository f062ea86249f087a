import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { withHint } from "../keymap/file/hints.ts";
import { type Position, positionsIn, segmentsOf } from "../keymap/file/position.ts";
import { type KeymapFile, readKeymapFile } from "../keymap/file/read.ts";
import { isMalformedSelector } from "../keymap/file/selector.ts";
import { decodeSource } from "../keymap/file/source.ts";
import type { Keymap } from "../keymap/keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap/keymap-error.ts";
import { pathTo, quote } from "../keymap/problems.ts";
import { MAX_BINDINGS } from "../keymap/schema.ts";
import { PLATFORMS } from "../keys/platform.ts";
import { isModule, shown } from "./files.ts";
import type { Host } from "./host.ts";
import { locatorFor } from "./locate.ts";
import { type Imported, importKeymaps } from "./module.ts";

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
  /** What a watcher should follow: the file, and all that was loaded with it. */
  dependencies: string[];
  /** It may come out otherwise in another mode, or with other environment variables. */
  readsEnvironment?: boolean;
  unknown?: Imported["unknown"];
}

const START: Position = { line: 1, column: 1 };

const READ_ERRORS: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder; name the files in it",
  EACCES: "permission denied",
};

/** `importers` are the keymaps that are waiting for this one. */
export async function load(file: string, host: Host = {}, importers: readonly string[] = []): Promise<Loaded> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const issue = { message: READ_ERRORS[code] ?? message, path: "", ...START };
    return { text: "", keymaps: [], issues: [issue], positionOf: () => START, dependencies: [resolve(file)] };
  }
  return isModule(file) ? loadModule(resolve(file), bytes, host, importers) : loadJson(resolve(file), bytes);
}

function loadJson(file: string, bytes: Uint8Array): Loaded {
  const { text, keymap, issues, warnings, definition, positionOf } = readKeymapFile(bytes);

  function pathOfKey(path: string, key: string): string {
    const entry = segmentsOf(path).reduce((value, step) => (value as Record<string, unknown>)?.[step], definition);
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
    dependencies: [file],
    positionOf: (path, key) => positionOf(key ? pathOfKey(path, key) : path),
  };
}

async function loadModule(file: string, bytes: Uint8Array, host: Host, importers: readonly string[]): Promise<Loaded> {
  const { text, problem } = decodeSource(bytes);
  const positionAt = positionsIn(text);
  const offsetOf = locatorFor(text);
  const positionOf = (path: string, offending?: string): Position => positionAt(offsetOf(path, offending));
  if (problem) {
    const issue = { message: problem.message, path: "", ...positionAt(problem.offset) };
    return { text, keymaps: [], issues: [issue], positionOf, dependencies: [file] };
  }

  const nested: Loaded[] = [];
  async function importKeymap(other: string): Promise<Keymap> {
    if (other === file || importers.includes(other)) throw new Error(`${shown(other)} imports itself with ?keymap`);
    const loaded = await load(other, host, [...importers, file]);
    nested.push(loaded);
    if (loaded.issues.length) throw new Error(new KeymapError(loaded.issues, shown(other)).message);
    if (!loaded.main) throw new Error(`${shown(other)} has no keymap as its default export`);
    return loaded.main;
  }

  const imported = await importKeymaps(file, host, importKeymap);
  const { keymaps, main } = imported;
  const issues = [...imported.issues, ...keymaps.flatMap(issuesBeyondDefinition)];
  const placed = issues.map(({ message, path, line, column = 1 }) => {
    const offending = /(?: in(?: condition)?|unknown field|got|malformed selector) "(.*?)…?"$/s.exec(message)?.[1];
    return { message: withHint(path, message), path, ...(line ? { line, column } : positionOf(path, offending)) };
  });
  const parts = [imported, ...nested];
  return {
    text,
    keymaps,
    main,
    issues: placed,
    positionOf,
    dependencies: [...new Set([file, ...parts.flatMap(({ dependencies }) => dependencies)])],
    readsEnvironment: parts.some(({ readsEnvironment }) => readsEnvironment),
    unknown: parts.find(({ unknown }) => unknown)?.unknown,
  };
}

/** What is an error in a JSON file, and `defineKeymap` or `mergeKeymaps` lets through. */
function issuesBeyondDefinition({ bindings }: Keymap): KeymapIssue[] {
  if (bindings.length > MAX_BINDINGS) return [{ message: `more than ${MAX_BINDINGS} bindings`, path: "" }];
  const malformed = (selector: string | undefined, path: string): KeymapIssue[] =>
    selector !== undefined && isMalformedSelector(selector)
      ? [{ message: `malformed selector ${quote(selector)}`, path }]
      : [];
  const scopes = new Set(bindings.map(({ scopeWithin }) => scopeWithin));
  return [
    ...[...scopes].flatMap((selector) => malformed(selector, "within")),
    ...bindings.flatMap(({ within, path }) => malformed(within, pathTo(path, "within"))),
  ];
}

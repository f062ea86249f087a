import type { Keymap } from "../keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap-error.ts";
import { readKeymapFile } from "./read.ts";

interface ParseOptions {
  /** The file's name, for messages. */
  file?: string;
  /** Hears each problem instead of an error being thrown. The good bindings are kept. */
  onIssue?: (issue: KeymapIssue) => void;
}

/**
 * Reads a keymap file: JSON with comments and trailing commas, as text or as UTF-8 or UTF-16 bytes.
 * Throws a `KeymapError` that lists every problem with its line and column.
 *
 * @example
 * const keymap = parseKeymap(await file.bytes(), { file: file.name });
 */
export function parseKeymap(source: string | Uint8Array, { file, onIssue }: ParseOptions = {}): Keymap {
  const { keymap, issues } = readKeymapFile(source);
  if (onIssue) for (const issue of issues) onIssue(issue);
  else if (issues.length) throw new KeymapError(issues, file);
  return keymap;
}

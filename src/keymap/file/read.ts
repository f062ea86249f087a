import type { Node } from "jsonc-parser";
import type { Keymap } from "../keymap.ts";
import type { KeymapIssue } from "../keymap-error.ts";
import { quote } from "../problems.ts";
import type { Code } from "./codes.ts";
import { compileFile, mapEntries } from "./compile.ts";
import { foreignFormatOf } from "./foreign.ts";
import { withHint } from "./hints.ts";
import { type Position, positionsIn } from "./position.ts";
import { decodeSource } from "./source.ts";
import { parseSyntax, type SyntaxProblem } from "./syntax.ts";
import { nodeAt, toValue } from "./tree.ts";

export interface KeymapFile {
  text: string;
  /** The bindings that have no problem. */
  keymap: Keymap;
  issues: Required<KeymapIssue>[];
  /** What is ignored, such as a stray field. */
  warnings: (Required<KeymapIssue> & { code: Code })[];
  /** The file's value. Absent unless it is well-formed JSON, and sound as a whole if not in every binding. */
  definition?: unknown;
  /** It has nothing but space and comments. */
  isBlank?: boolean;
  /** Says which other program's keymap it is, if it plainly is one. */
  foreign?: string;
  positionOf: (path: string) => Position;
}

const EMPTY: Keymap = { compiled: true, bindings: [], removals: [] };

/** Problems here change the meaning of every binding, so that none can be kept. */
const VITAL_PATHS = /^(version|when|within|bindings|)$/;

/** Stands in for an entry that cannot be trusted, so that the others keep their paths. */
const PLACEHOLDER = { key: [] };

/** Never throws: every problem is in `issues`, in the order of the file. */
export function readKeymapFile(source: string | Uint8Array): KeymapFile {
  const { text, problem } = decodeSource(source);
  const { root, problems } = problem ? { root: undefined, problems: [problem] } : parseSyntax(text);
  const positionAt = positionsIn(text);
  const positionOf = (path: string): Position => positionAt(root ? nodeAt(root, path).offset : 0);

  const issues: KeymapFile["issues"] = [];
  const warnings: KeymapFile["warnings"] = [];
  for (const { message, offset } of problems) {
    // One slip derails the parser for the rest of its line.
    const position = positionAt(offset);
    if (issues.at(-1)?.line !== position.line) issues.push({ message, path: "", ...position });
  }
  const isBlank = !root && !problems.length;
  if (!root)
    return { text, keymap: EMPTY, issues, warnings, definition: isBlank ? [] : undefined, isBlank, positionOf };

  const list = root.type === "array" ? root : nodeAt(root, "bindings");
  const isInList = (offset: number): boolean =>
    list === root ? root.type === "array" : offset > list.offset && offset < list.offset + list.length;
  let sound = problems.every(({ offset }) => isInList(offset));

  const suspect = [...problems];
  const definition = toValue(root, (path, { value, offset }) => {
    const message = `duplicate field ${quote(value)}; keep one of them`;
    issues.push({ message, path, ...positionAt(offset) });
    suspect.push({ message, offset });
    sound &&= isInList(offset);
  });

  let keymap = EMPTY;
  if (sound || !problems.length) {
    const dropped = entriesTouchedBy(suspect, list);
    const trusted = mapEntries(definition, (entry, index) => (dropped.has(index) ? PLACEHOLDER : entry));

    function placed(path: string, message: string): Required<KeymapIssue> {
      const node = nodeAt(root as Node, path);
      const { offset } = message.startsWith("unknown field") ? (node.parent ?? node) : node;
      return { message, path, ...positionAt(offset) };
    }
    function report(path: string, message: string): void {
      issues.push(placed(path, withHint(path, message)));
      sound &&= !VITAL_PATHS.test(path);
    }
    const compiled = compileFile(trusted, report, (path, message, code) =>
      warnings.push({ ...placed(path, message), code }),
    );
    const droppedPaths = new Set([...dropped].map((index) => `${list === root ? "" : "bindings"}[${index}]`));
    if (sound) keymap = { ...compiled, bindings: compiled.bindings.filter(({ path }) => !droppedPaths.has(path)) };
  }

  issues.sort((a, b) => a.line - b.line || a.column - b.column);
  const [first] = issues;
  const foreign = first && !keymap.bindings.length && !keymap.removals.length ? foreignFormatOf(definition) : undefined;
  if (first && foreign) first.message += `; ${foreign}`;
  return {
    text,
    keymap,
    issues,
    warnings,
    foreign,
    definition: sound && !problems.length ? definition : undefined,
    positionOf,
  };
}

/**
 * The indexes of the entries that a problem lies in or behind. What follows an entry, up to the next
 * object, may be a field that has fallen out of it.
 */
function entriesTouchedBy(problems: readonly SyntaxProblem[], list: Node): Set<number> {
  const touched = new Set<number>();
  const offsets = problems.map(({ offset }) => offset).sort((a, b) => a - b);
  let nextObject = Infinity;
  for (const [index, { type, offset }] of [...(list.children ?? []).entries()].reverse()) {
    while ((offsets.at(-1) ?? -1) >= nextObject) offsets.pop();
    if ((offsets.at(-1) ?? -1) > offset) touched.add(index);
    if (type === "object") nextObject = offset;
  }
  return touched;
}

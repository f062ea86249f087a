// A keymap file as a `?keymap` import sees it.
import { framesIn } from "../keymap/file/frame.ts";
import type { Binding, Keymap } from "../keymap/keymap.ts";
import { KeymapError, type KeymapIssue } from "../keymap/keymap-error.ts";
import { pathTo, quote } from "../keymap/problems.ts";
import { shown } from "./files.ts";
import type { Host } from "./host.ts";
import { type Loaded, load } from "./load.ts";

export interface Compiled extends Loaded {
  file: string;
  /** The bindings that have no problem. */
  keymap: Keymap;
}

const EMPTY: Keymap = { compiled: true, bindings: [], removals: [] };

export const CONDITION_FIELDS = [
  "scope",
  "when",
  "preventDefault",
  "stopPropagation",
  "stopImmediatePropagation",
] as const;

/** Never throws: every problem is in `issues`. */
export async function compile(file: string, host?: Host): Promise<Compiled> {
  const loaded = await load(file, host);
  const { main, issues, positionOf } = loaded;
  const found = [...unknownIn(loaded), ...(issues.length ? [] : obstaclesIn(loaded))];
  return {
    ...loaded,
    file,
    keymap: main ?? EMPTY,
    issues: [...issues, ...found.map((issue) => ({ ...issue, ...positionOf(issue.path) }))],
  };
}

/** What a sound keymap may have, and its compiled form cannot keep. */
function obstaclesIn({ main }: Loaded): KeymapIssue[] {
  const refuse = (message: string): KeymapIssue[] => [{ message, path: "" }];
  if (!main) return refuse("?keymap needs the keymap as the default export");
  if (main.subscribe) return refuse("this keymap changes over time; import its defaults with ?keymap instead");
  return functionsIn(main);
}

function unknownIn({ unknown }: Loaded): KeymapIssue[] {
  if (!unknown) return [];
  const { name, file, advice } = unknown;
  return [{ message: `the keys depend on ${name} in ${shown(file)}, which has no value here; ${advice}`, path: "" }];
}

function functionsIn({ bindings, removals }: Keymap): KeymapIssue[] {
  const advice = "which ?keymap cannot compile; write it as a when-clause, or import the file without ?keymap";
  const nameOf = ({ command, keys }: Binding): string => quote(command || (keys[0]?.text ?? ""));
  const inBindings = bindings.flatMap((binding) =>
    CONDITION_FIELDS.filter((field) => typeof binding[field] === "function").map((field) => ({
      path: field === "scope" ? "when" : pathTo(binding.path, field),
      message: `the binding ${nameOf(binding)} has a function for "${field === "scope" ? "when" : field}", ${advice}`,
    })),
  );
  const inRemovals = removals
    .filter(({ when }) => typeof when === "function")
    .map(({ command }) => ({
      path: "",
      message: `the removal ${quote(`-${command}`)} has a function for "when", ${advice}`,
    }));
  return [...inBindings, ...inRemovals];
}

/** Why the file cannot be used, in the terms of a bundler's error. Undefined if it can. */
export function failureOf({
  file,
  text,
  issues,
}: Compiled): { message: string; line: number; column: number; frame: string } | undefined {
  const [first] = issues;
  return (
    first && {
      message: new KeymapError(issues, file).message,
      line: first.line,
      column: first.column,
      frame: framesIn(text)(first),
    }
  );
}

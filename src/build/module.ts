import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileEntries } from "../keymap/define.ts";
import type { Keymap } from "../keymap/keymap.ts";
import type { KeymapError, KeymapIssue } from "../keymap/keymap-error.ts";
import { applyRemovals } from "../keymap/removals.ts";

type Exports = Record<string, unknown>;

export function isModule(file: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(file);
}

/** Runs a module. Its keymaps are the compiled ones that it exports, and a definition that is its default export. */
export async function importKeymaps(
  file: string,
  text: string,
): Promise<{ keymaps: Keymap[]; main?: Keymap; issues: KeymapIssue[] }> {
  let exported: Exports;
  try {
    exported = await importModule(resolve(file), text);
  } catch (error) {
    return { keymaps: [], issues: issuesIn(error, file) };
  }

  const issues: KeymapIssue[] = [];
  const keymaps = [...new Set(Object.values(exported).filter(isCompiled))];
  let main = isCompiled(exported.default) ? exported.default : undefined;
  if (typeof exported.default === "object" && !main) {
    const { name, entries } = compileEntries(exported.default, (path, message) => issues.push({ message, path }));
    main = { compiled: true, name, ...applyRemovals(entries.filter((entry) => entry !== undefined)) };
    keymaps.push(main);
  }
  if (!keymaps.length) issues.push({ message: "exports no keymap; write `export default defineKeymap(…)`", path: "" });
  return { keymaps, main, issues };
}

function isCompiled(value: unknown): value is Keymap {
  return (value as Keymap | undefined)?.compiled === true;
}

let imports = 0;

/** Runs it afresh each time, for a bundler that watches. Only jiti can do so for the TypeScript that it imports too. */
async function importModule(path: string, text: string): Promise<Exports> {
  const jiti = await import("jiti").catch(() => undefined);
  if (jiti) {
    const options = { interopDefault: false, fsCache: false, moduleCache: false, tsconfigPaths: true };
    const exported = await jiti
      .createJiti(path, options)
      .evalModule(text, { filename: path, async: true, forceTranspile: true });
    // Node gives all that a CommonJS module exports as its default.
    return (exported as Exports | undefined)?.__esModule
      ? (exported as Exports)
      : { ...(exported as Exports), default: exported };
  }
  try {
    return await import(`${pathToFileURL(path).href}?${++imports}`);
  } catch (error) {
    // Node refuses some or all TypeScript, depending on its version. Those refusals carry a code.
    if (!(error as NodeJS.ErrnoException).code?.match?.(/EXTENSION|TYPE/)) throw error;
    throw new Error(`Node ${process.versions.node} cannot load this TypeScript; run: npm install --save-dev jiti`);
  }
}

function issuesIn(error: unknown, file: string): KeymapIssue[] {
  const { name, message = String(error), stack = "", issues } = Object(error) as KeymapError;
  // The module may have loaded another copy of keyfold, with another class.
  if (name === "KeymapError") return issues.map(({ message, path }) => ({ message, path }));
  const [, line, column] = /^:(\d+):(\d+)/.exec(stack.split(basename(file))[1] ?? "") ?? [];
  const position = line ? { line: Number(line), column: Math.max(Number(column), 1) } : {};
  return [{ message: `could not be loaded: ${message.split("\n")[0]?.trim()}`, path: "", ...position }];
}

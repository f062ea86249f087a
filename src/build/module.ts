// The keymaps of a TypeScript or JavaScript module.
import { realpathSync } from "node:fs";
import { compileEntries } from "../keymap/define.ts";
import type { Keymap } from "../keymap/keymap.ts";
import type { KeymapError, KeymapIssue } from "../keymap/keymap-error.ts";
import { applyRemovals } from "../keymap/removals.ts";
import { shown } from "./files.ts";
import type { Host } from "./host.ts";
import { findJiti } from "./jiti.ts";
import { createResolver } from "./resolve.ts";
import { createConstants } from "./run/constants.ts";
import type { Unknown } from "./run/globals.ts";
import { LoadError, messageOf } from "./run/load-error.ts";
import { loadErrorOf, runNatively } from "./run/native.ts";
import { findUnknown } from "./run/rehearsal.ts";
import { createTrace, type Exports, type Run, runModule } from "./run/runner.ts";

interface Keymaps {
  keymaps: Keymap[];
  main?: Keymap;
  issues: KeymapIssue[];
}

export interface Imported extends Keymaps {
  dependencies: string[];
  readsEnvironment: boolean;
  /** What the keys depend on, though it has no value at build time. */
  unknown?: Unknown;
}

/** Runs a module. Its keymaps are the compiled ones that it exports, and a definition that is its default export. */
export async function importKeymaps(path: string, host: Host, importKeymap: Run["importKeymap"]): Promise<Imported> {
  const file = realpathSync(path);
  const createJiti = await findJiti();
  if (!createJiti) return importWithoutJiti(file, host);

  const resolver = await createResolver(host);
  const shared = { createJiti, resolver, host, importKeymap, constants: createConstants(host) };
  let run: Run;
  let found: Keymaps;
  // `require` cannot wait for the bundler, so the constants of what it loads are known only after a run.
  do {
    const reads = { environment: false, variables: new Map() };
    run = { ...shared, reads, dependencies: new Set(), trace: createTrace(file) };
    found = await runModule(run)
      .then(keymapsIn)
      .catch((error) => ({ keymaps: [], issues: issuesIn(error, file) }));
  } while (await run.constants.learn(run.trace.freeNames).catch(() => false));

  const unknown = await findUnknown(run.trace, run, !!found.main);
  const dependencies = [...run.dependencies, ...resolver.consulted];
  return { ...found, unknown, dependencies, readsEnvironment: run.reads.environment };
}

async function importWithoutJiti(file: string, { define }: Host): Promise<Imported> {
  try {
    const nodeEnv = /\w+/.exec(define?.["process.env.NODE_ENV"] ?? "")?.[0];
    const { exported = {}, error, files, readsEnvironment } = await runNatively(file, nodeEnv);
    const found = error ? { keymaps: [], issues: issuesIn(loadErrorOf(error, file), file) } : keymapsIn(exported);
    return { ...found, dependencies: files, readsEnvironment };
  } catch (error) {
    return { keymaps: [], issues: issuesIn(error, file), dependencies: [], readsEnvironment: false };
  }
}

function keymapsIn(exported: Exports): Keymaps {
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

function issuesIn(error: unknown, entry: string): KeymapIssue[] {
  const { file = entry, position, cause } = error instanceof LoadError ? error : ({} as Partial<LoadError>);
  const { name, issues } = Object(cause) as KeymapError;
  const place = `${shown(file)}${position ? `:${position.line}` : ""}`;
  // The module may have loaded another copy of keyfold, with another class.
  if (name === "KeymapError") {
    return issues.map(({ message, path }) =>
      file === entry ? { message, path } : { message: `${place}: ${path && `${path}: `}${message}`, path: "" },
    );
  }
  const message = messageOf(error);
  if (file !== entry) return [{ message: `could not be loaded: ${place}: ${message}`, path: "" }];
  return [{ message: `could not be loaded: ${message}`, path: "", ...position }];
}

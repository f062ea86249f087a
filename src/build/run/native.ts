// Without jiti, Node runs the module. It does so in a thread of its own, because it never forgets a module.
import { once } from "node:events";
import { basename } from "node:path";
import { Worker } from "node:worker_threads";
import { LoadError, messageOf, positionIn } from "./load-error.ts";
import type { Exports } from "./runner.ts";

/** What the thread sends back. */
export interface Outcome {
  exported?: Exports;
  error?: { name?: string; message: string; stack?: string; code?: string; issues?: unknown };
  files: string[];
  readsEnvironment: boolean;
}

/** A function cannot leave its thread, and all that matters about one is that it is there. */
export const FUNCTION_MARK = "\0keyfold:function";

export async function runNatively(file: string, nodeEnv: string | undefined): Promise<Outcome> {
  const env = nodeEnv ? { ...process.env, NODE_ENV: nodeEnv } : process.env;
  const worker = new Worker(new URL("./native-thread.js", import.meta.url), { workerData: file, env });
  const [outcome] = await Promise.race([once(worker, "message"), once(worker, "exit")]);
  await worker.terminate();
  if (typeof outcome === "number") throw new LoadError("it stopped before it had exported anything", file);
  return {
    ...outcome,
    exported: replaceDeep(outcome.exported, (value) => (value === FUNCTION_MARK ? () => {} : value)),
  };
}

export function loadErrorOf(error: NonNullable<Outcome["error"]>, file: string): LoadError {
  // Node refuses some or all TypeScript, depending on its version, and knows no aliases. Those refusals carry a code.
  const advice = "run: npm install --save-dev jiti";
  if (/EXTENSION|TYPE/.test(error.code ?? ""))
    return new LoadError(`Node ${process.versions.node} cannot load this TypeScript; ${advice}`, file);
  const mayNeedJiti = error.name === "TypeError" || /NOT_FOUND|ATTRIBUTE|DIR_IMPORT/.test(error.code ?? "");
  const hint = mayNeedJiti ? `; for aliases, JSON and import.meta.env, ${advice}` : "";
  return Object.assign(new LoadError(messageOf(error) + hint, file, positionIn(error, basename(file))), {
    cause: error,
  });
}

/** Copies arrays and plain data, and passes all else through `change`. */
export function replaceDeep(
  value: unknown,
  change: (leaf: unknown) => unknown,
  copies = new Map<unknown, object>(),
): unknown {
  if (!/^\[object (Object|Array|Module)\]$/.test(Object.prototype.toString.call(value))) return change(value);
  if (copies.has(value)) return copies.get(value);
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [name, member] of Object.entries(value as object))
    Object.defineProperty(copy, name, { value: replaceDeep(member, change, copies), enumerable: true, writable: true });
  return copy;
}

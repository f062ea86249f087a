// Finds out whether the keys depend on something that has no value at build time, such as `window`.
//
// A check like `typeof window` often guards code that has nothing to do with the keys, and only another run can tell.
// That run takes branches that are meant for a browser. So it is a rehearsal: the app's own modules run in a thread
// where every package, every API of Node and every global but the language's own is a stand-in that does nothing.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { PAGE_GLOBALS, type Surroundings, type Unknown, variablesOf } from "./globals.ts";
import { type Guess, rehearse, type Script } from "./rehearsal-stage.ts";
import type { Trace } from "./runner.ts";
import { META } from "./transpile.ts";

/** What code compares a mode or a flag with. */
const LIKELY_VALUES = ["production", "development", "true", "1"];

/** A loop that waits for the page would never end. */
const PATIENCE_MILLISECONDS = 5000;

/** How deep the data that a package exports is copied. */
const MAX_DEPTH = 4;

const FUNCTION_MARK = "\0keyfold:function";

/** The name that the keys depend on, if a rehearsal shows one. */
export async function findUnknown(
  trace: Trace,
  surroundings: Surroundings,
  hasLoaded: boolean,
): Promise<Unknown | undefined> {
  const { page, variables } = surroundings.reads;
  const suspects: [Unknown, Guess][] = [...variables.values()].flatMap((unknown) =>
    LIKELY_VALUES.map((value): [Unknown, Guess] => [unknown, { variables: { [unknown.name]: value } }]),
  );
  if (page) suspects.unshift([page, { hasPage: true }]);
  if (!suspects.length) return undefined;

  const guesses = [{}, ...suspects.map(([, guess]) => guess)];
  const [asBuilt, ...guessed] = await rehearseEach(trace, surroundings, guesses).catch(() => []);
  // If only the rehearsal fails, the stand-ins were not good enough, and nothing can be told.
  if (hasLoaded && asBuilt === undefined) return undefined;
  return suspects.find((_, index) => guessed[index] !== undefined && guessed[index] !== asBuilt)?.[0];
}

async function rehearseEach(
  trace: Trace,
  surroundings: Surroundings,
  guesses: Guess[],
): Promise<(string | undefined)[]> {
  const script = scriptOf(trace, surroundings);
  const source = `
    const { parentPort, workerData: { script, guesses } } = require("node:worker_threads");
    process.on("unhandledRejection", () => {});
    (async () => {
      for (const guess of guesses) parentPort.postMessage(await (${rehearse})(script, guess, require("node:vm")));
    })();`;
  const worker = new Worker(source, { eval: true, execArgv: [], workerData: { script, guesses } });
  const results: (string | undefined)[] = [];
  const timer = setTimeout(() => worker.terminate(), PATIENCE_MILLISECONDS);
  worker.on("message", (result) => {
    results.push(result);
    timer.refresh();
  });
  // A thread that runs out of memory has told what it could.
  await once(worker, "exit").catch(() => {});
  clearTimeout(timer);
  return results;
}

function scriptOf({ entry, modules, links, outside }: Trace, surroundings: Surroundings): Script {
  return {
    entry,
    modules,
    links,
    outside: new Map([...outside].map(([id, exported]) => [id, dataIn({ ...Object(exported) }, MAX_DEPTH)])),
    processEnv: dataIn(variablesOf("process.env", surroundings), MAX_DEPTH),
    metaEnv: dataIn(variablesOf("import.meta.env", surroundings), MAX_DEPTH),
    pageGlobals: PAGE_GLOBALS,
    nodeGlobals: Object.getOwnPropertyNames(globalThis),
    metaName: META,
    functionMark: FUNCTION_MARK,
  };
}

/** A copy that can go to another thread. What is no plain data becomes a stand-in there. */
function dataIn(value: unknown, depth: number): unknown {
  if (Object(value) !== value) return typeof value === "symbol" ? FUNCTION_MARK : value;
  if (!depth || !/^\[object (Object|Array|Module)\]$/.test(Object.prototype.toString.call(value))) return FUNCTION_MARK;
  try {
    if (Array.isArray(value)) return value.map((each) => dataIn(each, depth - 1));
    if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return FUNCTION_MARK;
    return Object.fromEntries(Object.entries(value as object).map(([name, each]) => [name, dataIn(each, depth - 1)]));
  } catch {
    return FUNCTION_MARK;
  }
}

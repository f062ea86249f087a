// What the bundler would put in place of the names in a keymap's modules.
import type { Host } from "../host.ts";

export interface Constants {
  /** From a name to source text: what the host lists, and what it has answered so far. */
  readonly define: Readonly<Record<string, string>>;
  /** The source text to put in place of a name. */
  codeFor(name: string): string | undefined;
  /** Asks the host about those that are new. Returns whether any of them is a constant. */
  learn(names: Iterable<string>): Promise<boolean>;
}

/** Apps define `global` as the window, and guard their use of that by `process.browser`. A build has no window. */
const STAYS_NODES = /^(global|process\.browser)(\.|$)/;

/** These are read from objects that hold the environment too, so that a variable with no `define` keeps its value. */
const IS_VARIABLE = /^(process|import\.meta)\.env(\.|$)/;

/** What webpack and Rspack write where they have no value, but code of their own. */
const IS_NO_VALUE = /__webpack|__rspack|\/\* (unsupported|provided)/;

export function createConstants(host: Host): Constants {
  const define: Record<string, string> = Object.assign(Object.create(null), host.define);
  const asked = new Set<string>();
  const answered = new Set<string>();

  /** The bundler builds a function for each name, whose text then shows what became of the name. */
  async function functionsFor(names: readonly string[]): Promise<unknown[]> {
    try {
      return (await host.runModule?.(`export default [${names.map((name) => `() => (${name})`)}];`)) as unknown[];
    } catch {
      // A name from ProvidePlugin, such as `$`, brings in a module that may need a page. It is no constant.
      if (names.length === 1) return [undefined];
      return (await Promise.all(names.map((name) => functionsFor([name])))).flat();
    }
  }

  async function learn(names: Iterable<string>): Promise<boolean> {
    const fresh = [...new Set(names)].filter((name) => !asked.has(name) && !STAYS_NODES.test(name));
    if (!host.runModule || !fresh.length) return false;
    for (const name of fresh) asked.add(name);
    const built = await functionsFor(fresh);

    const before = answered.size;
    for (const [index, name] of fresh.entries()) {
      const code = /^\(\)\s*=>\s*(.*)/s.exec(`${built[index]}`)?.[1];
      if (!code || code.replace(/[()]/g, "") === name || IS_NO_VALUE.test(code)) continue;
      define[name] = code;
      answered.add(name);
    }
    return answered.size > before;
  }

  return {
    define,
    codeFor: (name) =>
      answered.has(name) || !(STAYS_NODES.test(name) || IS_VARIABLE.test(name)) ? define[name] : undefined,
    learn,
  };
}

// What a keymap's modules see around them: the bundler's constants, and no page.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import type { Host } from "../host.ts";

/** What a run has looked at, apart from files. */
export interface Reads {
  /** A constant of the build, or an environment variable. */
  environment: boolean;
  /** The last global of a browser that it asked for. */
  page?: Unknown;
  /** The last variable that it asked for, of those that a bundler may set without keyfold's knowledge. */
  variable?: Unknown;
}

/** Something that has no value at build time, and the file that asked for it. */
export interface Unknown {
  name: string;
  file: string;
  advice: string;
}

/** Only a bundler can tell these, whatever the shell has under the same names. */
const UNKNOWN_MODE = { MODE: undefined, DEV: undefined, PROD: undefined, SSR: undefined };

const PAGE_ADVICE = 'use "$mod", "mac" or a condition, or import the file without ?keymap';
const VARIABLE_ADVICE = `set it in the bundler's "define", or import the file without ?keymap`;

const PAGE_GLOBALS = ["window", "self", "document", "navigator", "location", "localStorage", "sessionStorage"];

export interface Surroundings {
  host: Host;
  reads: Reads;
  /** Stands for each global of a browser. Without it they are undefined, even those that a newer Node has. */
  page?: unknown;
  /** Stands for each variable that has no value. */
  variable?: string;
}

/** The variables that hide Node's own from a module. */
export function globalsFor(file: string, surroundings: Surroundings): object {
  const { host, reads, page } = surroundings;
  const globals: Record<string, unknown> = Object.create(null);
  const provide = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(globals, name, { get, set() {}, configurable: true });

  for (const name of PAGE_GLOBALS) {
    provide(name, () => {
      reads.page = { name, file, advice: PAGE_ADVICE };
      return page;
    });
  }
  const env = environment("process.env", file, surroundings);
  provide("process", () => overlay(process, { env }));
  provide("globalThis", () => overlay(globalThis, globals));
  for (const [name, text] of Object.entries(host.define ?? {})) {
    if (name.includes(".")) continue;
    provide(name, () => {
      reads.environment = true;
      // As in `global: "window"`, a constant may name another variable, but not itself.
      const value = evaluate(text, Object.create(globals, { [Symbol.unscopables]: { value: { [name]: true } } }));
      // There is no window yet, so Node's own `global` stands in.
      return value === undefined ? Reflect.get(globalThis, name) : value;
    });
  }
  return globals;
}

export function importMetaFor(file: string, surroundings: Surroundings): object {
  return {
    url: pathToFileURL(file).href,
    filename: file,
    dirname: dirname(file),
    env: environment("import.meta.env", file, surroundings),
    glob() {
      throw new Error("import.meta.glob does not work under ?keymap; import each file by its name");
    },
  };
}

/** The variables, with what the host defines laid over them. */
function environment(prefix: "process.env" | "import.meta.env", file: string, surroundings: Surroundings): object {
  const { host, reads } = surroundings;
  const { define = {} } = host;
  const variables: Record<string, unknown> =
    prefix === "process.env" ? process.env : (host.env ?? { ...process.env, ...UNKNOWN_MODE });
  // Any other variable that is not set is simply undefined.
  const isUnknown = (name: string): boolean => (prefix === "process.env" ? name === "NODE_ENV" : !host.env);

  function definedValueOf(name: string): unknown {
    const [own, whole] = [define[`${prefix}.${name}`], define[prefix]];
    if (own !== undefined) return evaluate(own);
    return whole === undefined ? undefined : Object(evaluate(whole))[name];
  }
  return new Proxy(variables, {
    get(_, name) {
      if (typeof name === "symbol") return undefined;
      reads.environment = true;
      const value = definedValueOf(name) ?? variables[name];
      if (value !== undefined || !isUnknown(name)) return value;
      const advice = prefix === "process.env" ? "set NODE_ENV for the build" : VARIABLE_ADVICE;
      reads.variable = { name: `${prefix}.${name}`, file, advice };
      return surroundings.variable;
    },
  });
}

function overlay(base: object, changes: object): object {
  return new Proxy(base, {
    get: (_, name) => Reflect.get(Object.hasOwn(changes, name) ? changes : base, name),
    set: (_, name, value) => Reflect.set(base, name, value),
  });
}

function evaluate(text: string, variables: object = Object.create(null)): unknown {
  return runInThisContext(`(function () { with (this) return (${text}); })`).call(variables);
}

/** Passes for any object of a browser on a Mac: it has every property, and every call on it succeeds. */
export const SOME_PAGE: unknown = new Proxy(function anything() {}, {
  get(_, name) {
    if (name === Symbol.toPrimitive) return (hint: string) => (hint === "number" ? 1 : "Macintosh");
    if (name === "platform") return "MacIntel";
    return name === "then" ? undefined : SOME_PAGE;
  },
  set: () => true,
  has: () => true,
  apply: () => SOME_PAGE,
  construct: () => SOME_PAGE as object,
});

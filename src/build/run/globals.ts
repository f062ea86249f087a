// What a keymap's modules see around them: the variables of the build, and no page.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import type { Host } from "../host.ts";
import type { Constants } from "./constants.ts";

/** What a run has looked at, apart from files. */
export interface Reads {
  /** A constant of the build, or an environment variable. */
  environment: boolean;
  /** The last global of a browser that it asked for. */
  page?: Unknown;
  /** What it asked for that a bundler may set without keyfold's knowledge, by name. */
  variables: Map<string, Unknown>;
}

/** Something that has no value at build time, and the file that asked for it. */
export interface Unknown {
  name: string;
  file: string;
  advice: string;
}

export interface Surroundings {
  host: Host;
  constants: Constants;
  reads: Reads;
}

type Prefix = "process.env" | "import.meta.env";

/** Only a bundler can tell these, whatever the shell has under the same names. */
const UNKNOWN_MODE = { MODE: undefined, DEV: undefined, PROD: undefined, SSR: undefined };

const PAGE_ADVICE = 'use "$mod", "mac" or a condition, or import the file without ?keymap';
const VARIABLE_ADVICE = `set it in the bundler's "define", or import the file without ?keymap`;
const HIDDEN_ADVICE = "use an environment variable, or import the file without ?keymap";

/** They are undefined, even those that a newer Node has. */
export const PAGE_GLOBALS = ["window", "self", "document", "navigator", "location", "localStorage", "sessionStorage"];

/** The variables that hide Node's own from a module, with `overrides` among them. */
export function globalsFor(file: string, surroundings: Surroundings, overrides: object): object {
  const globals: Record<string, unknown> = Object.assign(Object.create(null), overrides);
  const provide = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(globals, name, { get, set() {}, configurable: true });

  for (const name of PAGE_GLOBALS) {
    provide(name, () => {
      surroundings.reads.page = { name, file, advice: PAGE_ADVICE };
    });
  }
  const env = environment("process.env", file, surroundings);
  provide("process", () => overlay(process, { env }));
  provide("globalThis", () => overlay(globalThis, globals));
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

/** Notes the names that look like constants, as `__BETA__` does, where the host cannot say whether they are. */
export function noteHiddenConstants(file: string, freeNames: readonly string[], { host, reads }: Surroundings): void {
  for (const freeName of host.hidesConstants ? freeNames : []) {
    const name = /^(?:globalThis\.)?([_A-Z][_A-Z\d]+)(\.|$)/.exec(freeName)?.[1];
    if (name && !(name in globalThis)) reads.variables.set(name, { name, file, advice: HIDDEN_ADVICE });
  }
}

/** The variables of the build's environment. A module may add to them, as dotenv does. */
function variablesInBuild(prefix: Prefix, { env }: Host): Record<string, unknown> {
  return prefix === "process.env" ? process.env : (env ?? { ...process.env, ...UNKNOWN_MODE });
}

function variableOf(prefix: Prefix, member: string, inBuild: Record<string, unknown>, { define }: Constants): unknown {
  const [own, whole] = [define[`${prefix}.${member}`], define[prefix]];
  if (own !== undefined) return evaluate(own);
  return whole === undefined ? inBuild[member] : Object(evaluate(whole))[member];
}

/** All the variables as they are now, with what the host defines laid over them. */
export function variablesOf(prefix: Prefix, { host, constants }: Surroundings): Record<string, unknown> {
  const inBuild = variablesInBuild(prefix, host);
  const own = Object.keys(constants.define).flatMap((name) => name.split(`${prefix}.`).slice(1));
  const members = [...Object.keys({ ...inBuild, ...Object(evaluate(constants.define[prefix] ?? "{}")) }), ...own];
  return Object.fromEntries(members.map((member) => [member, variableOf(prefix, member, inBuild, constants)]));
}

function environment(prefix: Prefix, file: string, surroundings: Surroundings): object {
  const { host, constants, reads } = surroundings;
  const inBuild = variablesInBuild(prefix, host);
  // Any other variable that is not set is simply undefined.
  const isUnknown = (name: string): boolean => (prefix === "process.env" ? name === "NODE_ENV" : !host.env);
  const advice = prefix === "process.env" ? "set NODE_ENV for the build" : VARIABLE_ADVICE;

  return new Proxy(inBuild, {
    get(_, member) {
      if (typeof member === "symbol") return undefined;
      reads.environment = true;
      const name = `${prefix}.${member}`;
      const value = variableOf(prefix, member, inBuild, constants);
      if (value === undefined && isUnknown(member)) reads.variables.set(name, { name, file, advice });
      return value;
    },
  });
}

function overlay(base: object, changes: object): object {
  return new Proxy(base, {
    get: (_, name) => Reflect.get(Object.hasOwn(changes, name) ? changes : base, name),
    set: (_, name, value) => Reflect.set(base, name, value),
  });
}

/** A constant may stand for what only a page has, such as `window.env`. */
function evaluate(text: string): unknown {
  try {
    return runInThisContext(`(${text})`);
  } catch (error) {
    throw new Error(`a constant is defined as ${text}, which has no value at build time`, { cause: error });
  }
}

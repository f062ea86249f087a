// Runs a module and all of the project that it imports, afresh, and notes each file that it loads.
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInThisContext } from "node:vm";
import { decodeSource } from "../../keymap/file/source.ts";
import type { Keymap } from "../../keymap/keymap.ts";
import { isFile, isInstalled, isModule } from "../files.ts";
import type { CreateJiti } from "../jiti.ts";
import type { Resolver } from "../resolve.ts";
import { keymapPathIn } from "../specifier.ts";
import { globalsFor, importMetaFor, noteHiddenConstants, type Surroundings } from "./globals.ts";
import { holdWork } from "./held-work.ts";
import { LoadError, messageOf, positionIn } from "./load-error.ts";
import { META, type Transpiled, transpile } from "./transpile.ts";

export type Exports = Record<string, unknown>;

export interface Run extends Surroundings {
  createJiti: CreateJiti;
  resolver: Resolver;
  /** Gains each file before it is read, so that a watcher follows the one that failed too. */
  dependencies: Set<string>;
  /** Loads a `?keymap` import. */
  importKeymap(file: string): Promise<Keymap>;
  trace: Trace;
}

/** What a run has loaded. An import is known by its importer and its specifier, with a NUL between them. */
export interface Trace {
  entry: string;
  /** For each of the app's own files, an expression that gives its body as a function. */
  modules: Map<string, string>;
  /** From an import to one of those files. */
  links: Map<string, string>;
  /** From any other import to what it exports. */
  outside: Map<string, unknown>;
  /** What those files take from outside themselves. */
  freeNames: Set<string>;
}

const IS_KEYFOLD = /^keyfold($|\/[\w/]+$)/;

export function createTrace(entry: string): Trace {
  return { entry, modules: new Map(), links: new Map(), outside: new Map(), freeNames: new Set() };
}

export async function runModule(run: Run): Promise<Exports> {
  const { createJiti, resolver, dependencies, constants, reads, trace } = run;
  const { globals, whileLoading, until } = holdWork();
  const modules = new Map<string, { exports: unknown }>();
  const imports = new Map<string, Promise<Exports>>();
  const lastImports = new Map<string, Promise<Exports>>();
  const expected: { importer: string; specifier: string; name: string }[] = [];

  function read(file: string, isAsync: boolean): Transpiled {
    dependencies.add(file);
    const { text: source, problem } = decodeSource(readFileSync(file));
    if (problem) throw new LoadError(problem.message, file);
    if (isModule(file)) return transpile(createJiti, { file, source, isAsync }, constants.codeFor);
    // An error must not seem to come from a line of the code below.
    JSON.parse(source);
    const code = `module.exports = JSON.parse(${JSON.stringify(source)});`;
    return { code, namedImports: [], freeNames: [], hasConstants: false };
  }

  /** Notes the module before it runs, so that a cycle of imports ends. */
  function start(file: string, { code, freeNames, hasConstants }: Transpiled, isAsync: boolean): unknown {
    const module = { exports: {} as unknown };
    const body = `${isAsync ? "async " : ""}function () {\n${code}\n}`;
    modules.set(file, module);
    trace.modules.set(file, body);
    for (const name of freeNames) trace.freeNames.add(name);
    reads.environment ||= hasConstants;
    noteHiddenConstants(file, freeNames, run);

    const require = Object.assign((specifier: string) => requireFrom(file, specifier), createRequire(file));
    const variables = Object.assign(globalsFor(file, run, globals), {
      module,
      exports: module.exports,
      require,
      __filename: file,
      __dirname: dirname(file),
      [META]: { ...importMetaFor(file, run), resolve: createJiti(file, { fsCache: false }).esmResolve },
      jitiImport: (specifier: string) => importFrom(file, specifier),
    });
    // Only `with` lets a variable have a getter, by which the run learns what the module looks at.
    const open = runInThisContext(`(function () { with (this) return ${body}; })`, { filename: file, lineOffset: -1 });
    return open.call(variables).call(module.exports);
  }

  async function importFile(file: string): Promise<Exports> {
    try {
      if (!modules.has(file)) {
        let transpiled = read(file, true);
        if (await whileLoading(constants.learn(transpiled.freeNames))) transpiled = read(file, true);
        if (!modules.has(file)) await start(file, transpiled, true);
        expected.push(...transpiled.namedImports.map((named) => ({ importer: file, ...named })));
      }
      return namespaceOf(modules.get(file)?.exports);
    } catch (error) {
      throw blame(error, file);
    }
  }

  function importFrom(importer: string, specifier: string): Promise<Exports> {
    const id = `${importer}\0${specifier}`;
    const known = imports.get(id);
    if (known) return known;
    // One at a time, or two dynamic imports could see a module that they share before it has finished.
    const begin = (): Promise<Exports> => importAfresh(importer, specifier);
    const imported = Promise.resolve(lastImports.get(importer)).then(begin, begin);
    imports.set(id, imported);
    lastImports.set(importer, imported);
    return imported;
  }

  async function importAfresh(importer: string, specifier: string): Promise<Exports> {
    const id = `${importer}\0${specifier}`;
    const found = await whileLoading(find(importer, specifier));
    if (typeof found === "string") trace.links.set(id, found);
    else trace.outside.set(id, found);
    return typeof found === "string" ? importFile(found) : found;
  }

  /** A file of the app's own, or the exports of anything else. */
  async function find(importer: string, specifier: string): Promise<string | Exports> {
    if (specifier.startsWith("node:") || specifier.startsWith("data:")) return import(specifier);
    const keymapPath = keymapPathIn(specifier);
    const path = keymapPath ?? (specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier);
    const isKeyfold = !keymapPath && IS_KEYFOLD.test(path);
    const file = await resolver.resolve(path.split("?")[0] ?? path, importer);
    if (!file && isBuiltin(specifier)) return import(specifier);
    if (!file) throw new Error(`cannot find "${specifier}"`);
    if (keymapPath) return { __esModule: true, default: await run.importKeymap(file) };
    assertRunnable(file, specifier);
    if (!isKeyfold && !isLibrary(file)) return file;

    // A package's build for browsers may be one that Node cannot load.
    notePackage(file);
    const forNode = (): Promise<Exports> => importNatively(resolver.resolveWithoutHost(path, importer) ?? file);
    return (isJavaScript(file) ? importNatively(file).catch(forNode) : forNode()).catch(() => file);
  }

  function requireFrom(importer: string, specifier: string): unknown {
    if (isBuiltin(specifier)) return createRequire(importer)(specifier);
    const file = resolver.resolveWithoutHost(specifier, importer);
    if (!file) throw new Error(`cannot find "${specifier}"`);
    assertRunnable(file, specifier);
    if (IS_KEYFOLD.test(specifier) || isLibrary(file)) {
      notePackage(file);
      return createRequire(importer)(specifier);
    }
    try {
      trace.links.set(`${importer}\0${specifier}`, file);
      if (!modules.has(file)) start(file, read(file, false), false);
      return modules.get(file)?.exports;
    } catch (error) {
      throw blame(error, file);
    }
  }

  /** Node loads the rest of an installed package, which changes only along with its version. */
  function notePackage(file: string): void {
    const manifest = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(file)?.[0].concat("package.json");
    dependencies.add(file);
    if (manifest && isFile(manifest)) dependencies.add(manifest);
  }

  const exported = await until(importFile(trace.entry), trace.entry);
  // In a cycle of imports, a module has all of its exports only now.
  for (const { importer, specifier, name } of expected) {
    const imported = await importFrom(importer, specifier);
    if (imported.__esModule && !(name in imported))
      throw new LoadError(`"${specifier}" has no export named "${name}"`, importer);
  }
  return exported;
}

function isJavaScript(file: string): boolean {
  return /\.[cm]?js$/i.test(file);
}

function isLibrary(file: string): boolean {
  return isInstalled(file) && isJavaScript(file);
}

function assertRunnable(file: string, specifier: string): void {
  if (!specifier.includes("?") && (isModule(file) || extname(file) === ".json")) return;
  throw new Error(`cannot run "${specifier}" at build time; move what the keymap needs to a module without it`);
}

async function importNatively(file: string): Promise<Exports> {
  const exported = await import(pathToFileURL(file).href);
  // Node finds only some of the names that a CommonJS module exports.
  const common = typeof exported.default === "string" ? undefined : exported.default;
  return common?.__esModule ? { default: common, ...common } : { ...common, ...exported };
}

/** All that a CommonJS module or a JSON file holds is its default export. */
function namespaceOf(exported: unknown): Exports {
  return (exported as Exports | undefined)?.__esModule
    ? (exported as Exports)
    : { ...Object(exported), default: exported };
}

/** The innermost file keeps the blame. */
function blame(error: unknown, file: string): unknown {
  if (error instanceof LoadError) return error;
  return Object.assign(new LoadError(messageOf(error), file, positionIn(error, file)), { cause: error });
}

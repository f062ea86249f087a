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
import { globalsFor, importMetaFor, type Surroundings } from "./globals.ts";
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
}

const IS_KEYFOLD = /^keyfold($|\/[\w/]+$)/;

export async function runModule(entry: string, run: Run): Promise<Exports> {
  const { createJiti, resolver, dependencies } = run;
  const modules = new Map<string, { exports: unknown }>();
  const imports = new Map<string, Promise<Exports>>();
  const lastImports = new Map<string, Promise<Exports>>();
  const expected: { importer: string; specifier: string; name: string }[] = [];

  /** Notes the module before it runs, so that a cycle of imports ends. */
  function prepare(file: string, isAsync: boolean): Pick<Transpiled, "namedImports"> & { start(): unknown } {
    const module = { exports: {} as unknown };
    modules.set(file, module);
    dependencies.add(file);
    const { text, problem } = decodeSource(readFileSync(file));
    if (problem) throw new LoadError(problem.message, file);
    if (!isModule(file)) {
      module.exports = JSON.parse(text);
      return { start() {}, namedImports: [] };
    }

    const { code, namedImports } = transpile(createJiti, file, text, isAsync);
    const require = Object.assign((specifier: string) => requireFrom(file, specifier), createRequire(file));
    const variables = Object.assign(globalsFor(file, run), {
      module,
      exports: module.exports,
      require,
      __filename: file,
      __dirname: dirname(file),
      [META]: { ...importMetaFor(file, run), resolve: createJiti(file, { fsCache: false }).esmResolve },
      jitiImport: (specifier: string) => importFrom(file, specifier),
    });
    // Only `with` lets a variable have a getter, by which the run learns what the module looks at.
    const wrapped = `(function () { with (this) return ${isAsync ? "async " : ""}function () {\n${code}\n}; })`;
    const body = runInThisContext(wrapped, { filename: file, lineOffset: -1 }).call(variables);
    return { start: (): unknown => body.call(module.exports), namedImports };
  }

  async function importFile(file: string): Promise<Exports> {
    try {
      if (!modules.has(file)) {
        const { start, namedImports } = prepare(file, true);
        await start();
        expected.push(...namedImports.map((named) => ({ importer: file, ...named })));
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
    const start = (): Promise<Exports> => importAfresh(importer, specifier);
    const imported = Promise.resolve(lastImports.get(importer)).then(start, start);
    imports.set(id, imported);
    lastImports.set(importer, imported);
    return imported;
  }

  async function importAfresh(importer: string, specifier: string): Promise<Exports> {
    if (specifier.startsWith("node:") || specifier.startsWith("data:")) return import(specifier);
    const keymapPath = keymapPathIn(specifier);
    const path = keymapPath ?? (specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier);
    const isKeyfold = !keymapPath && IS_KEYFOLD.test(path);
    const file = await resolver.resolve(path.split("?")[0] ?? path, importer);
    if (!file && isBuiltin(specifier)) return import(specifier);
    if (!file) throw new Error(`cannot find "${specifier}"`);
    if (keymapPath) return { __esModule: true, default: await run.importKeymap(file) };
    assertRunnable(file, specifier);
    if (!isKeyfold && !isLibrary(file)) return importFile(file);

    // A package's build for browsers may be one that Node cannot load.
    notePackage(file);
    const forNode = (): Promise<Exports> => importNatively(resolver.resolveWithoutHost(path, importer) ?? file);
    return (isJavaScript(file) ? importNatively(file).catch(forNode) : forNode()).catch(() => importFile(file));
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
      if (!modules.has(file)) prepare(file, false).start();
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

  const exported = await importFile(entry);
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

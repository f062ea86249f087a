import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { compile, failureOf } from "../build/compile.ts";
import { jsonOf, POINTER_ENTRY, staticModule, usesPointer } from "../build/emit.ts";
import type { Host } from "../build/host.ts";

/** What is used of webpack's loader context. Rspack and Turbopack each lack some of it. */
interface LoaderContext {
  resourcePath: string;
  /** The same, as a request spells it. */
  resource?: string;
  importModule?(request: string): Promise<{ default: unknown }>;
  addDependency(file: string): void;
  cacheable?(isCacheable: boolean): void;
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  _module?: { type?: string };
  _compiler?: { options?: { optimization?: { nodeEnv?: string | false } } };
}

/**
 * Compiles `./keys.json?keymap` in webpack, Rspack and Turbopack.
 *
 * @example
 * export default { module: { rules: [{ resourceQuery: /keymap/, loader: "keyfold/loader", type: "javascript/auto" }] } };
 */
export default async function keyfold(this: LoaderContext): Promise<string> {
  const compiled = await compile(this.resourcePath, hostOf(this));
  for (const file of compiled.dependencies) this.addDependency(file);
  // No file tells the cache that a variable has changed.
  if (compiled.readsEnvironment) this.cacheable?.(false);
  const failure = failureOf(compiled);
  if (failure) throw Object.assign(new Error(`${failure.message}\n${failure.frame}`), { stack: "", hideStack: true });
  // Unless its rule names a `type`, webpack reads what comes of a JSON file as JSON.
  if (this._module?.type !== "json") return staticModule(compiled.keymap);
  if (!usesPointer(compiled.keymap)) return jsonOf(compiled.keymap);
  throw new Error(
    `keyfold: this keymap has to import "${POINTER_ENTRY}"; give the loader's rule type: "javascript/auto"`,
  );
}

function hostOf(context: LoaderContext): Host {
  const nodeEnv = context._compiler?.options?.optimization?.nodeEnv;
  const canAsk = !!context._compiler && !!context.importModule;
  return {
    define: nodeEnv ? { "process.env.NODE_ENV": JSON.stringify(nodeEnv) } : {},
    runModule: canAsk ? (source) => runInPlaceOfKeymap(context, source) : undefined,
    hidesConstants: !canAsk,
    async resolve(specifier, importer) {
      try {
        return (await context.getResolve?.({ dependencyType: "esm" })(dirname(importer), specifier)) || undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/** `!!` keeps the app's loaders away. A `runtimeValue` is asked for the keymap's own file. */
async function runInPlaceOfKeymap(context: LoaderContext, source: string): Promise<unknown> {
  const loader = fileURLToPath(new URL("./inline-loader.js", import.meta.url));
  const file = (context.resource ?? context.resourcePath).split("?")[0];
  return (await context.importModule?.(`!!${loader}?${Buffer.from(source).toString("base64url")}!${file}`))?.default;
}

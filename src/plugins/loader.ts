import { dirname } from "node:path";
import { compile, failureOf } from "../build/compile.ts";
import { jsonOf, staticModule } from "../build/emit.ts";
import type { Host } from "../build/host.ts";

/** What is used of webpack's loader context. Rspack and Turbopack each lack some of it. */
interface LoaderContext {
  resourcePath: string;
  addDependency(file: string): void;
  cacheable?(isCacheable: boolean): void;
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  _module?: { type?: string };
  _compiler?: { options?: { optimization?: { nodeEnv?: string | false }; plugins?: unknown[] } };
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
  return this._module?.type === "json" ? jsonOf(compiled.keymap) : staticModule(compiled.keymap);
}

function hostOf(context: LoaderContext): Host {
  const { optimization, plugins = [] } = context._compiler?.options ?? {};
  const nodeEnv = optimization?.nodeEnv ? { "process.env.NODE_ENV": JSON.stringify(optimization.nodeEnv) } : {};
  return {
    define: Object.assign(nodeEnv, ...plugins.map(constantsOf)),
    async resolve(specifier, importer) {
      try {
        return (await context.getResolve?.({ dependencyType: "esm" })(dirname(importer), specifier)) || undefined;
      } catch {
        return undefined;
      }
    },
  };
}

/** What a DefinePlugin replaces. webpack keeps that in `definitions`, and Rspack in `_args`. */
function constantsOf(plugin: unknown): Record<string, string> {
  const { definitions, _args } = Object(plugin);
  if (Object(plugin).constructor.name !== "DefinePlugin") return {};
  const entries = Object.entries(definitions ?? _args?.[0] ?? {});
  return Object.fromEntries(entries.map(([name, value]) => [name, sourceTextOf(value)]));
}

/** At any depth, a string is code already. */
function sourceTextOf(value: unknown): string {
  if (typeof value !== "object" || !value || value instanceof RegExp) return String(value);
  if (Array.isArray(value)) return `[${value.map(sourceTextOf)}]`;
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}: ${sourceTextOf(member)}`)}}`;
}

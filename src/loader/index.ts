import { compile, failureOf } from "../build/compile.ts";
import { jsonOf, staticModule } from "../build/emit.ts";

/** The part of webpack's loader context that Rspack and Turbopack have too. */
interface LoaderContext {
  resourcePath: string;
  addDependency(file: string): void;
  _module?: { type?: string };
}

/**
 * Compiles `./keys.json?keymap` in webpack, Rspack and Turbopack.
 *
 * @example
 * export default { module: { rules: [{ resourceQuery: /keymap/, loader: "keyfold/loader", type: "javascript/auto" }] } };
 */
export default async function keyfold(this: LoaderContext): Promise<string> {
  const compiled = await compile(this.resourcePath);
  for (const file of compiled.dependencies) this.addDependency(file);
  const failure = failureOf(compiled);
  if (failure) throw Object.assign(new Error(`${failure.message}\n${failure.frame}`), { stack: "", hideStack: true });
  // Unless its rule names a `type`, webpack reads what comes of a JSON file as JSON.
  return this._module?.type === "json" ? jsonOf(compiled.keymap) : staticModule(compiled.keymap);
}

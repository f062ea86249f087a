// A keymap file as its types see it.
import { type Compiled, compile } from "./compile.ts";
import { type Host, inMode } from "./host.ts";

/**
 * One file of types serves development and production. So a keymap that differs between them has the
 * bindings of both. `envFolder` is where the `.env` files are.
 */
export async function compileForTypes(file: string, host: Host, envFolder: string): Promise<Compiled> {
  const development = await compile(file, inMode(host, "development", envFolder));
  if (!development.readsEnvironment || development.issues.length) return development;
  const production = await compile(file, inMode(host, "production", envFolder));
  return {
    ...production,
    keymap: { ...production.keymap, bindings: [...development.keymap.bindings, ...production.keymap.bindings] },
    dependencies: [...development.dependencies, ...production.dependencies],
  };
}

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../../", import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/** Points each entry point of the package at its source, so that demos and tests import it as users do. */
export const alias = Object.entries(exports)
  .filter(([, file]) => typeof file === "string" && file.endsWith(".js"))
  .map(([entry, file]) => ({
    find: new RegExp(`^keyfold${entry.slice(1)}$`),
    replacement: fileURLToPath(new URL(file.replace("dist", "src").replace(/js$/, "ts"), root)),
  }));

/** The same, as a plugin for esbuild. */
export const fromSource = {
  name: "keyfold",
  setup({ onResolve }) {
    for (const { find, replacement } of alias) onResolve({ filter: find }, () => ({ path: replacement }));
  },
};

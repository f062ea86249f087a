import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../../", import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

function aliasesTo(pathOf) {
  return Object.entries(exports)
    .map(([entry, target]) => [entry, target.solid ? target.default : target])
    .filter(([, file]) => typeof file === "string" && file.endsWith(".js"))
    .map(([entry, file]) => ({
      find: new RegExp(`^keyfold${entry.slice(1)}$`),
      replacement: fileURLToPath(new URL(pathOf(file), root)),
    }));
}

/** Points each entry point of the package at its source, so that demos and tests import it as users do. */
export const alias = aliasesTo((file) => file.replace("dist", "src").replace(/js$/, "ts"));

/** The same for the files that ship, which the specs run. esbuild finds those by itself. */
export const builtAlias = aliasesTo((file) => file);

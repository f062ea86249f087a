// Edits a file of `dist`, and keeps its source map true.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import remapping from "@jridgewell/remapping";
import MagicString from "magic-string";

const LINK = /\n?\/\/# sourceMappingURL=.*\n?$/;

export function readBuilt(file) {
  const map = existsSync(`${file}.map`) ? JSON.parse(readFileSync(`${file}.map`, "utf8")) : undefined;
  return { code: readFileSync(file, "utf8").replace(LINK, ""), map };
}

export function writeBuilt(file, { code, map }) {
  writeFileSync(file, map ? `${code.trimEnd()}\n//# sourceMappingURL=${basename(file)}.map\n` : code);
  if (map) writeFileSync(`${file}.map`, JSON.stringify(map));
}

export function removeBuilt(file) {
  for (const each of [file, `${file}.map`]) rmSync(each);
}

/** As `String.replace` does. */
export function replaceInBuilt(file, pattern, replacement) {
  const { code, map } = readBuilt(file);
  const text = new MagicString(code).replace(pattern, replacement);
  if (!text.hasChanged()) return;
  const step = text.generateMap({ hires: "boundary" });
  writeBuilt(file, { code: text.toString(), map: map && remapping([step, map], () => null) });
}

import { resolve } from "node:path";
import type { Compiled } from "../build/compile.ts";
import { realPathOf, shown } from "../build/files.ts";
import { sourcesOf } from "../build/find/sources.ts";
import { type KeymapImport, keymapImportsFrom } from "../build/find/walk.ts";
import { endOf, hiddenMessage, namesOf, untypedMessage, whyUntyped } from "../build/import-names.ts";
import { createResolver } from "../build/resolve.ts";
import { compileForTypes } from "../build/typed.ts";
import { declarationsFor, isCurrent, writeDeclarations } from "../build/types.ts";
import { groupBy } from "../keymap/group-by.ts";
import { formatErrors } from "./diagnostics.ts";
import { couldNotRun, withProjectHost } from "./project-host.ts";
import type { Result } from "./result.ts";

const NOT_FOUND = 'its file was not found; if this is an alias, add it to "paths" in tsconfig.json';

/** `keyfold types`. Nothing is written unless every file is sound. */
export async function types(named: readonly string[], out: string, onlyCheck: boolean): Promise<Result> {
  const warnings: string[] = [];
  let result: Result;
  try {
    const imports = await findImports(named.length > 0, warnings);
    const files = named.length ? named : filesOf(imports);
    warnings.push(...untypedAmong(imports, files), ...[hiddenMessage(out) ?? []].flat());
    result = await writeTypes(files, imports, out, onlyCheck);
  } catch (error) {
    result = { status: 1, errors: `keyfold: ${(error as Error).message}\n` };
  }
  const warned = warnings.map((warning) => `keyfold: warning: ${warning}\n`).join("");
  return { ...result, errors: warned + (result.errors ?? "") };
}

/** With files named, the imports only add ways to spell them. */
async function findImports(areFilesNamed: boolean, warnings: string[]): Promise<KeymapImport[]> {
  const root = process.cwd();
  try {
    return await withProjectHost(
      async (host) => keymapImportsFrom(sourcesOf(root), { root, resolver: await createResolver(host) }),
      (imports) => !areFilesNamed && imports.some(isLost),
    );
  } catch (error) {
    if (!areFilesNamed) throw error;
    warnings.push((error as Error).message);
    return [];
  }
}

function isLost({ file, isComputed }: KeymapImport): boolean {
  return !file && !isComputed;
}

function filesOf(imports: readonly KeymapImport[]): string[] {
  const lost = imports.filter(isLost).map((each) => untypedMessage(each, NOT_FOUND));
  if (lost.length) throw new Error(lost.join("\nkeyfold: "));
  return imports.flatMap(({ file }) => (file ? shown(file) : [])).sort();
}

function untypedAmong(imports: readonly KeymapImport[], files: readonly string[]): string[] {
  const paths = new Set(files.map(realPathOf));
  const ends = new Set(files.flatMap(namesOf).map((name) => `${name}?keymap`));
  function whyLeftOut({ file, specifier }: KeymapImport): string | undefined {
    if (!file) return ends.has(endOf(specifier)) ? undefined : NOT_FOUND;
    return paths.has(file) ? undefined : `${shown(file)} is not among the files that were named`;
  }
  return imports.flatMap((each) => {
    const reason = whyUntyped(each) ?? whyLeftOut(each);
    return reason ? untypedMessage(each, reason) : [];
  });
}

async function writeTypes(
  files: readonly string[],
  imports: readonly KeymapImport[],
  out: string,
  onlyCheck: boolean,
): Promise<Result> {
  // A pattern such as `src/*.ts` takes in the last output too.
  const distinct = [...groupBy(files, realPathOf).values()].filter(([file]) => resolve(file) !== resolve(out));
  const compiled: Compiled[] = [];
  for (const [file] of distinct)
    compiled.push(await withProjectHost((host) => compileForTypes(file, host, process.cwd()), couldNotRun));
  const errors = compiled.map((each) => formatErrors(each.file, each)).join("");
  if (errors) return { status: 1, errors };

  const declarations = declarationsFor(compiled, imports);
  if (isCurrent(out, declarations)) return { status: 0, output: `${out} is up to date.\n` };
  if (onlyCheck) return { status: 1, errors: `keyfold: ${out} is stale; run this again without --check\n` };
  writeDeclarations(out, declarations);
  return { status: 0, output: `Wrote ${out}${files.length ? "" : ", but found no ?keymap import"}.\n` };
}

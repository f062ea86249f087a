import { resolve } from "node:path";
import { compile } from "../build/compile.ts";
import { declarationsFor, isCurrent, writeDeclarations } from "../build/types.ts";
import { groupBy } from "../keymap/group-by.ts";
import { formatErrors } from "./diagnostics.ts";
import type { Result } from "./result.ts";

/** `keyfold types`. Nothing is written unless every file is sound. */
export async function types(files: readonly string[], out: string, onlyCheck: boolean): Promise<Result> {
  // A pattern such as `src/*.ts` takes in the last output too.
  const distinct = [...groupBy(files, (file) => resolve(file))].filter(([path]) => path !== resolve(out));
  const compiled = await Promise.all(distinct.map(([, [file]]) => compile(file)));
  const errors = compiled.map((each) => formatErrors(each.file, each)).join("");
  if (errors) return { status: 1, errors };

  try {
    const declarations = declarationsFor(compiled);
    if (isCurrent(out, declarations)) return { status: 0, output: `${out} is up to date.\n` };
    if (onlyCheck) return { status: 1, errors: `keyfold: ${out} is stale; run this again without --check\n` };
    writeDeclarations(out, declarations);
    return { status: 0, output: `Wrote ${out}.\n` };
  } catch (error) {
    return { status: 1, errors: `keyfold: ${(error as Error).message}\n` };
  }
}

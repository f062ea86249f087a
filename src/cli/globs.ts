import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { globSync, isDynamicPattern } from "../vendor/tinyglobby.ts";

/** Windows shells pass a pattern on as it is. One that matches nothing stays, and is reported as a missing file. */
export function expandGlobs(args: readonly string[]): string[] {
  return args.flatMap((arg) => {
    const pattern = arg.replaceAll(sep, "/");
    if (existsSync(arg) || !isDynamicPattern(pattern)) return arg;
    const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
    const files = globSync(pattern, { ignore, absolute: isAbsolute(arg), expandDirectories: false });
    return files.length ? files.sort() : arg;
  });
}

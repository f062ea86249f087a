import { parseArgs } from "node:util";
import { inMode } from "../build/host.ts";
import { type Loaded, load } from "../build/load.ts";
import { isDeclarationFile } from "../build/types.ts";
import type { Audience } from "../check/check.ts";
import { keyboardsFor, LAYOUT_NAMES } from "../check/keyboard.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";
import { cheatSheet } from "./cheat-sheet.ts";
import { diagnose, formatDiagnostics, formatErrors, formatSummary } from "./diagnostics.ts";
import { expandGlobs } from "./globs.ts";
import { couldNotRun, withProjectHost } from "./project-host.ts";
import type { Result } from "./result.ts";
import { types } from "./types.ts";

const HELP = `Usage:
  keyfold check <files...> [--strict] [--layouts de,fr] [--platform mac] [--format text|json]
  keyfold types [files...] --out <file.d.ts> [--check]
  keyfold docs <file>

check  Reports the errors in JSON and TypeScript keymaps. Warns of bindings that can never run,
       of keys that wait because they are also a prefix, and of keys that browsers or layouts take.
       A warning ends with its code, which "allow": ["<code>"] on a binding or a keymap silences.
types  Writes the type of each ?keymap import. With no file named, it finds the project's imports.
docs   Prints a keymap as a Markdown cheat sheet.

A file may be a pattern, such as "src/**/*.json".

Options:
  --strict       Fail on warnings too.
  --layouts      Warn of keys that these keyboards lack or confuse: all, or some of
                 ${LAYOUT_NAMES.join(",")}.
  --platform     Warn only for some of ${PLATFORMS.join(",")}.
  --format json  Print an array of { file, line, column, severity, code, message, path, platforms }.
  --out          The file that types writes.
  --check        Write nothing, and fail if that file is stale.
  -h, --help     Show this text.

Exit status: 0 if all is well, 1 for problems in the files, 2 for a wrong command line.
`;

const OPTIONS = {
  strict: { type: "boolean" },
  format: { type: "string" },
  layouts: { type: "string", multiple: true },
  platform: { type: "string", multiple: true },
  out: { type: "string" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** In development a keymap tends to have the most keys. It is read now, because loading Vite's config sets NODE_ENV. */
const MODE = process.env.NODE_ENV || "development";

export async function main(args: string[]): Promise<Result> {
  let parsed: ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misuse((error as Error).message.replace(/\. To specify.*/s, ""));
  }
  const { help, out = "", strict = false, format = "text", layouts = [], platform = PLATFORMS } = parsed.values;
  const [command, ...patterns] = parsed.positionals;
  const files = expandGlobs(patterns);

  if (help || command === "help") return { status: 0, output: HELP };
  if (command !== "check" && command !== "types" && command !== "docs")
    return misuse(command ? `unknown command "${command}"` : "no command");
  if (!files.length && command !== "types") return misuse(`${command} needs a file`);
  if (format !== "text" && format !== "json") return misuse(`unknown format "${format}"; use text or json`);
  const foreign = Object.keys(parsed.values).find((name) => /^(out|check)$/.test(name) !== (command === "types"));
  if (foreign && command !== "docs") return misuse(`${command} has no option --${foreign}`);
  if (command === "types") {
    return isDeclarationFile(out)
      ? types(files, out, !!parsed.values.check)
      : misuse("types needs --out with a .d.ts file");
  }
  if (command === "docs") {
    const [file = "", ...more] = files;
    return args.length > 2 || more.length ? misuse("docs takes one file and no options") : docs(file);
  }
  const audience = audienceOf(namesIn(layouts), namesIn(platform) as Platform[]);
  return typeof audience === "string" ? misuse(audience) : check(files, audience, strict, format);
}

function namesIn(lists: readonly string[]): string[] {
  return [...new Set(lists.flatMap((list) => list.split(",")).map((name) => name.trim().toLowerCase()))];
}

/** Returns what is wrong, if something is. */
function audienceOf(layouts: readonly string[], platforms: readonly Platform[]): Audience | string {
  for (const platform of platforms) {
    if (!PLATFORMS.includes(platform)) return `unknown platform "${platform}"; use mac, win or linux`;
  }
  const keyboards = keyboardsFor(layouts.includes("all") ? LAYOUT_NAMES : layouts, platforms);
  for (const name of layouts) {
    if (name === "all" || keyboards.some(({ layout }) => layout === name)) continue;
    return LAYOUT_NAMES.includes(name) ? `there is no table of "${name}" for ${platforms}` : `unknown layout "${name}"`;
  }
  return { platforms, keyboards };
}

function misuse(message: string): Result {
  return { status: 2, errors: `keyfold: ${message}\n\n${HELP}` };
}

function loadInProject(file: string): Promise<Loaded> {
  return withProjectHost((host) => load(file, inMode(host, MODE, process.cwd())), couldNotRun);
}

async function check(
  files: readonly string[],
  audience: Audience,
  strict: boolean,
  format: "text" | "json",
): Promise<Result> {
  const checked = [];
  for (const file of new Set(files)) {
    const loaded = await loadInProject(file);
    checked.push({ text: loaded.text, diagnostics: diagnose(file, loaded, audience) });
  }
  const all = checked.flatMap(({ diagnostics }) => diagnostics);
  const status = all.some(({ severity }) => strict || severity === "error") ? 1 : 0;
  if (format === "json") return { status, output: `${JSON.stringify(all, null, 2)}\n` };
  const details = checked.map(({ text, diagnostics }) => formatDiagnostics(diagnostics, text)).join("");
  return { status, output: details + formatSummary(all, checked.length) };
}

async function docs(file: string): Promise<Result> {
  const loaded = await loadInProject(file);
  if (!loaded.issues.length) return { status: 0, output: cheatSheet(loaded.keymaps) };
  return { status: 1, errors: formatErrors(file, loaded) };
}

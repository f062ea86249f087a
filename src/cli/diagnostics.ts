import type { Loaded } from "../build/load.ts";
import { type Audience, checkKeymap } from "../check/check.ts";
import type { Warning } from "../check/warnings.ts";
import type { Code } from "../keymap/file/codes.ts";
import { framesIn } from "../keymap/file/frame.ts";
import type { KeymapIssue } from "../keymap/keymap-error.ts";
import { PLATFORM_NAMES } from "../keys/labels.ts";
import { PLATFORMS, type Platform } from "../keys/platform.ts";

interface Diagnostic extends Required<KeymapIssue> {
  file: string;
  severity: "error" | "warning";
  /** A warning's. */
  code?: Code;
  platforms: readonly Platform[];
}

/** A file's errors and warnings, in the order of its text. */
export function diagnose(file: string, loaded: Loaded, audience: Audience): Diagnostic[] {
  const { issues, warnings = [], keymaps, positionOf } = loaded;

  function fromWarning({ code, message, path, key, platforms, by = [] }: Warning): Diagnostic {
    // In a file, a line is easier to find than an index.
    const withLines = by
      .slice(0, 3)
      .reduce(
        (text, other) => text.replace(`at ${other.path})`, `on line ${positionOf(other.path, other.key).line})`),
        message,
      );
    return { file, ...positionOf(path, key), severity: "warning", code, message: withLines, path, platforms };
  }

  function fromIssue(severity: Diagnostic["severity"]): (issue: Required<KeymapIssue> & { code?: Code }) => Diagnostic {
    return ({ line, column, code, message, path }) => ({
      file,
      line,
      column,
      severity,
      code,
      message,
      path,
      platforms: PLATFORMS,
    });
  }

  const found = keymaps.flatMap((keymap) => checkKeymap(keymap, audience));
  return [...issues.map(fromIssue("error")), ...warnings.map(fromIssue("warning")), ...found.map(fromWarning)].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
}

export function formatDiagnostics(diagnostics: readonly Diagnostic[], text: string): string {
  const frameAt = framesIn(text);
  return diagnostics
    .map(({ file, line, column, severity, code, message, platforms }) => {
      // A warning about layouts has named them already.
      const where =
        platforms.length < PLATFORMS.length && !/\((\w+, )*(macOS|Windows|Linux)\)$/.test(message)
          ? ` [${platforms.map((each) => PLATFORM_NAMES[each]).join(", ")}]`
          : "";
      const heading = `${file}:${line}:${column}: ${severity}: ${message}${where}${code ? ` (${code})` : ""}`.replace(
        /\p{Cc}/gu,
        " ",
      );
      return text ? `${heading}\n${frameAt({ line, column })}\n\n` : `${heading}\n\n`;
    })
    .join("");
}

export function formatSummary(diagnostics: readonly Diagnostic[], fileCount: number): string {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const found = `${count(errors, "error")} and ${count(diagnostics.length - errors, "warning")}`;
  return `${diagnostics.length ? found : "No problems"} in ${count(fileCount, "file")}.\n`;
}

/** A file's errors alone, with their frames. */
export function formatErrors(file: string, loaded: Loaded): string {
  const errors = diagnose(file, { ...loaded, keymaps: [], warnings: [] }, { platforms: [], keyboards: [] });
  return formatDiagnostics(errors, loaded.text);
}

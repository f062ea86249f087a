// What one source file imports. Comments and strings that only look like imports do not count.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodeSource } from "../../keymap/file/source.ts";
import { globSync } from "../../vendor/tinyglobby.ts";
import { isModule } from "../files.ts";
import { isRelative } from "../specifier.ts";
import { type Token, tokensOf } from "../tokens.ts";

export interface Import {
  specifier: string;
  /** It is a template with variables, so it names no one file. */
  isComputed?: boolean;
}

const MARKUP = /\.(html?|vue|svelte|astro|mdx)$/i;

/** A comment is matched too, so that a script in it is passed over. */
const SCRIPT = /<!--.*?-->|<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>(.*?)<\/script\s*>/gis;

export function isSource(file: string): boolean {
  return isModule(file) || MARKUP.test(file);
}

export function importsOf(file: string): Import[] {
  let text: string;
  try {
    text = decodeSource(readFileSync(file)).text;
  } catch {
    // If the app needs this file, the bundler says that it cannot be read.
    return [];
  }
  if (!MARKUP.test(file)) return importsIn(tokensOf(text, !/\.[cm]?ts$/i.test(file)), file);

  const inScripts = [...text.matchAll(SCRIPT)].flatMap(([, attributes = "", code = ""]) => {
    const source = /(?:^|\s)src\s*=\s*["']?([^"'\s]+)/.exec(attributes)?.[1];
    // In a page, `main.js` is a relative address.
    if (source) return [{ specifier: /\.html?$/i.test(file) && /^\w/.test(source) ? `./${source}` : source }];
    return importsIn(tokensOf(code, /lang\s*=\s*["']?[jt]sx/.test(attributes)), file);
  });
  return [...importsIn(tokensOf(codeOutsideScripts(file, text)), file), ...inScripts];
}

function codeOutsideScripts(file: string, text: string): string {
  if (file.endsWith(".astro")) return /^\s*---(.*?)\n---/s.exec(text)?.[1] ?? "";
  if (!file.endsWith(".mdx")) return "";
  const prose = text.replace(/^```.*?^```/gms, "");
  return prose.match(/^(import|export) .*(\r?\n.+)*/gm)?.join("\n") ?? "";
}

function importsIn(tokens: readonly Token[], file: string): Import[] {
  const textAt = (index: number): string => tokens[index]?.text ?? "";
  return tokens.flatMap(({ text, string }, index): Import[] => {
    if (text === "glob" && textAt(index - 2) === "meta") return globbedBy(tokens, index, file);
    const isCall =
      textAt(index - 1) === "(" && /^(import|require)$/.test(textAt(index - 2)) && textAt(index - 3) !== ".";
    if (string !== undefined) return isCall || /^(from|import)$/.test(textAt(index - 1)) ? [{ specifier: string }] : [];
    if (!isCall || !text.startsWith("`")) return [];
    const template = tokensUntil(tokens, index, (each) => each.text.endsWith("`")).map((each) => each.text);
    return [{ specifier: template.join("").slice(1, -1), isComputed: true }];
  });
}

/** The files of a call of Vite's `import.meta.glob`. */
function globbedBy(tokens: readonly Token[], start: number, file: string): Import[] {
  const call = tokensUntil(tokens, start, ({ text }) => text === ")");
  const strings = call.flatMap(({ string }) => string ?? []);
  const patterns = strings.filter((each) => isRelative(each.replace(/^!/, "")));
  const isKeymap = call.some(({ text, string = text }) => /^\??keymap$/.test(string));
  const files = patterns.length ? globSync(patterns, { cwd: dirname(file), ignore: "**/node_modules/**" }) : [];
  return files.map((path) => ({ specifier: `./${path}${isKeymap ? "?keymap" : ""}` }));
}

function tokensUntil(tokens: readonly Token[], start: number, isLast: (token: Token) => boolean): Token[] {
  let end = start;
  while (end < tokens.length && !isLast(tokens[end] as Token)) end++;
  return tokens.slice(start, end + 1);
}

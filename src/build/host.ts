// What a TypeScript keymap needs from the tool that builds it, to mean what its plain import would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { expand } from "../vendor/dotenv-expand.ts";
import { isFile } from "./files.ts";

export interface Host {
  /** The tool's own resolver, which knows its aliases. Where it finds no file, keyfold's is asked. */
  resolve?(specifier: string, importer: string): Promise<string | undefined>;
  /** The value of `import.meta.env`. */
  env?: Record<string, unknown>;
  /** What the tool replaces in the app's code: from a name, such as `process.env.NODE_ENV`, to source text. */
  define?: Record<string, string>;
  /** Runs a module through the tool, and gives its default export. It shows constants that `define` does not list. */
  runModule?(source: string): Promise<unknown>;
  /** The tool may replace names in the app's code, and has no way to tell which. */
  hidesConstants?: boolean;
}

/** The host as it would be in that mode. The variables are those that Vite and Next read from the folder's `.env` files. */
export function inMode(host: Host, mode: string, folder: string): Host {
  const files = [".env", ".env.local", `.env.${mode}`, `.env.${mode}.local`].map((name) => join(folder, name));
  const inFiles = files.filter(isFile).map((file) => parseEnv(readFileSync(file, "utf8")));
  const processEnv = { ...process.env } as Record<string, string>;
  const variables = { ...expand({ parsed: Object.assign({}, ...inFiles), processEnv }).parsed, ...process.env };
  const constants = Object.entries(variables).map(([name, value]) => [`process.env.${name}`, JSON.stringify(value)]);
  const flags = { MODE: mode, DEV: mode !== "production", PROD: mode === "production", SSR: false };
  return {
    ...host,
    env: { BASE_URL: "/", ...variables, ...flags },
    define: { ...Object.fromEntries(constants), ...host.define, "process.env.NODE_ENV": JSON.stringify(mode) },
  };
}

/** A tool's `define` option, in which a value is source text or plain data. */
export function asSourceText(define: Record<string, unknown> = {}): Record<string, string> {
  const textOf = (value: unknown): string => (typeof value === "string" ? value : `${JSON.stringify(value)}`);
  return Object.fromEntries(Object.entries(define).map(([name, value]) => [name, textOf(value)]));
}

// Turns a module into the body of a function, with jiti's Babel. Lines keep their numbers.
import { MAX_NESTING } from "../../when/parse.ts";
import type { CreateJiti } from "../jiti.ts";
import { destructuredAt, freeNamesIn, type Path } from "./free-names.ts";
import { LoadError, messageOf } from "./load-error.ts";

/** The variable that stands for `import.meta`. */
export const META = "__keyfoldMeta";

const CONSTANT = "__keyfoldConstant";

export interface Transpiled {
  /** It loads other modules with `await jitiImport(…)`, or with `require(…)` if it is not async. */
  code: string;
  /** What it imports by name. Unlike a bundler, the code takes a missing export for undefined. */
  namedImports: { specifier: string; name: string }[];
  /** What it takes from outside itself, such as `process.env.TIER`. */
  freeNames: string[];
  /** Whether a constant took the place of one of those. */
  hasConstants: boolean;
}

export interface Module {
  file: string;
  source: string;
  isAsync: boolean;
}

/** The little of Babel's syntax tree that is used here. */
interface Statement {
  type: string;
  source: { value: string };
  declaration?: { name?: string };
  specifiers?: { type: string; local?: { name: string }; imported?: { name?: string; value?: string } }[];
}

export function transpile(
  createJiti: CreateJiti,
  { file, source, isAsync }: Module,
  codeFor: (name: string) => string | undefined,
): Transpiled {
  const namedImports: Transpiled["namedImports"] = [];
  const freeNames: string[] = [];
  const constants: string[] = [];
  const isTypeScript = /\.[cm]?tsx?$/i.test(file);

  // This runs after the imports of types are gone, and before jiti would turn `import.meta.env` into `process.env`.
  function Program(program: Path): void {
    const { body } = program.node as unknown as { body: Statement[] };
    // A name that is exported again may be a type, and one file cannot tell.
    const mayBeTypes = isTypeScript ? body.filter(({ type }) => type.startsWith("Export")).flatMap(localsOf) : [];
    for (const { source, specifiers = [] } of body.filter(({ type }) => type === "ImportDeclaration")) {
      for (const { type, local, imported } of specifiers) {
        if (type === "ImportNamespaceSpecifier" || mayBeTypes.includes(local?.name)) continue;
        namedImports.push({ specifier: source.value, name: imported?.name ?? imported?.value ?? "default" });
      }
    }
    replaceConstants(program);
    if (!source.includes("meta")) return;
    program.traverse({
      MetaProperty(path: Path): void {
        if (path.node.meta?.name === "import") path.replaceWith({ type: "Identifier", name: META });
      },
    });
  }

  /** Each becomes a variable, whose value is put in after Babel has run. */
  function replaceConstants(program: Path): void {
    for (const uses of freeNamesIn(program)) {
      const [longest] = uses;
      if (longest) freeNames.push(longest.name, ...destructuredAt(longest));
      const use = uses.find(({ name }) => codeFor(name) !== undefined);
      if (!use) continue;
      use.path.replaceWith({ type: "Identifier", name: CONSTANT + constants.length });
      constants.push(codeFor(use.name) as string);
    }
  }

  const code = createJiti(file, { fsCache: false, interopDefault: false }).transform({
    source,
    filename: file,
    ts: isTypeScript,
    jsx: /\.(js|[jt]sx)$/i.test(file),
    async: isAsync,
    babel: { sourceType: /\.c?js$/i.test(file) ? "unambiguous" : "module", plugins: [{ visitor: { Program } }] },
  });
  const failure = /^exports\.__JITI_ERROR__ = (.*)/s.exec(code)?.[1];
  if (failure) throw syntaxError(file, JSON.parse(failure));
  const inlined = code.replace(new RegExp(`${CONSTANT}(\\d+)`, "g"), (_, index) => `(${constants[index]})`);
  return { code: inlined, namedImports, freeNames, hasConstants: constants.length > 0 };
}

function localsOf({ specifiers = [], declaration }: Statement): (string | undefined)[] {
  return [declaration?.name, ...specifiers.map(({ local }) => local?.name)];
}

function syntaxError(file: string, failure: { message: string; line: number; column: number }): LoadError {
  const { line, column } = failure;
  const message = messageOf(failure).replace(/^.*?\.\w+: /, "");
  if (message.includes("Maximum call stack")) return new LoadError(`nested more than ${MAX_NESTING} deep`, file);
  return new LoadError(message, file, line ? { line, column: column + 1 } : undefined);
}

import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./folders.js";

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
};

/** TypeScript over these files, as if they stood in the folder `root`. They import the built package by its name. */
export function compiler(files, root = ROOT) {
  const pathOf = (name) => join(root, name).replaceAll("\\", "/");
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]));
  const readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const service = ts.createLanguageService({
    readFile,
    realpath: ts.sys.realpath,
    fileExists: (path) => readFile(path) !== undefined,
    getCompilationSettings: () => OPTIONS,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...texts.keys()],
    getScriptSnapshot: (path) =>
      readFile(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(readFile(path)),
    getScriptVersion: () => "1",
  });
  return {
    errorsIn: (name) =>
      [...service.getSyntacticDiagnostics(pathOf(name)), ...service.getSemanticDiagnostics(pathOf(name))].map(
        ({ file, start, messageText }) =>
          `${file.text.slice(start, start + 50)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      ),
    completionsAt: (name, offset) =>
      service.getCompletionsAtPosition(pathOf(name), offset).entries.map((entry) => entry.name),
    instantiations: () => service.getProgram().getInstantiationCount(),
  };
}

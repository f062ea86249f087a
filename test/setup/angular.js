import { blockOf } from "./manual.js";

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  target: "es2022",
  module: "preserve",
};

/** The files of a workspace with the manual's counter, which `ng build` writes to `out/browser`. */
export function angularWorkspace({ main, rootTag, optimization = true }) {
  const options = { browser: "src/main.ts", index: "src/index.html", tsConfig: "tsconfig.json", outputPath: "out" };
  const build = { builder: "@angular/build:application", options: { ...options, optimization } };
  return {
    "angular.json": JSON.stringify({
      version: 1,
      projects: { app: { projectType: "application", root: "", architect: { build } } },
    }),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "src/index.html": `<!doctype html><html><head></head><body><${rootTag}></${rootTag}></body></html>`,
    "src/main.ts": main,
    "src/keys.ts": blockOf("frameworks.md", "keys.ts"),
    "src/counter.ts": blockOf("frameworks.md", "counter.ts"),
  };
}

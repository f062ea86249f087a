// Compiles an app of `apps/` with its framework's own compiler, and bundles it with the keyfold that ships.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";

/** The project whose frameworks and keyfold are used. The slow suites name one that has other versions. */
const PROJECT = process.env.KEYFOLD_PROJECT ?? join(import.meta.dirname, "../..");
export const fromProject = createRequire(join(PROJECT, "package.json"));

const versionOf = (name) => JSON.parse(readFileSync(join(PROJECT, "node_modules", name, "package.json"))).version;

function compiling(filter, compile) {
  const load = ({ path }) => ({ contents: compile(readFileSync(path, "utf8"), path) });
  return [{ name: "compile", setup: ({ onLoad }) => onLoad({ filter }, load) }];
}

function compileVue(source, filename) {
  const { parse, compileScript } = fromProject("vue/compiler-sfc");
  return compileScript(parse(source, { filename }).descriptor, { id: filename, inlineTemplate: true }).content;
}

function compileSvelte(source, filename) {
  return fromProject("svelte/compiler").compile(source, { filename, dev: true }).js.code;
}

function compileSolid1(source, filename) {
  const presets = [fromProject("babel-preset-solid")];
  return fromProject("@babel/core").transformSync(source, { filename, presets }).code;
}

function compileSolid2(source, filename) {
  return fromProject("@solidjs/compiler").transform(source, { filename }).code;
}

function compileAngular(folder) {
  const compilerOptions = { strict: true, skipLibCheck: true, allowJs: true, types: [], rootDir: ".", outDir: "out" };
  Object.assign(compilerOptions, { target: "es2022", module: "preserve", experimentalDecorators: true });
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["angular.ts"] }));
  const ngc = join(PROJECT, "node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js");
  execFileSync(process.execPath, [ngc, "-p", folder], { stdio: "inherit" });
}

/** Each gives esbuild's options. Development builds have the checks that an adapter must not set off. */
const OPTIONS = {
  react: () => ({ entryPoints: ["react.jsx"], jsx: "automatic" }),
  vue: () => ({
    entryPoints: ["vue.js"],
    plugins: compiling(/\.vue$/, compileVue),
    define: {
      __VUE_OPTIONS_API__: "false",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  }),
  svelte: () => ({
    entryPoints: ["svelte.js"],
    plugins: compiling(/\.svelte$/, compileSvelte),
    conditions: ["development"],
  }),
  solid: () => ({
    entryPoints: ["solid.jsx"],
    // Solid 1 runs as in production, where a component has no owner of its own, and on the entry that is plain JavaScript.
    ...(versionOf("solid-js").startsWith("1.")
      ? { plugins: compiling(/\.jsx$/, compileSolid1) }
      : {
          plugins: compiling(/\.jsx$/, compileSolid2),
          conditions: ["solid", "development"],
          alias: { "solid-js/web": "@solidjs/web" },
        }),
  }),
  angular(folder) {
    compileAngular(folder);
    return { entryPoints: ["out/angular.js"] };
  },
};

export const FRAMEWORKS = Object.keys(OPTIONS);

/** Returns the text of a classic script. */
export async function bundle(framework) {
  // Imports must resolve from the project. In this repository, "keyfold" does so only outside node_modules.
  const scratch = join(PROJECT, "test-results");
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "app-"));
  try {
    cpSync(join(import.meta.dirname, "apps"), folder, { recursive: true });
    const shared = { absWorkingDir: folder, bundle: true, write: false, tsconfigRaw: {}, minifyWhitespace: true };
    const { outputFiles } = await build({ ...shared, ...OPTIONS[framework](folder) });
    return outputFiles[0].text;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

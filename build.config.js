// The steps of `npm run build` that follow tsc.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { replaceInBuilt } from "./edit.config.js";
import { joinEngine } from "./engine.config.js";

const BUILT_IN = ["tinykeys", "jsonc-parser"];
const shared = { bundle: true, format: "esm", target: "es2022", mainFields: ["module", "main"] };

/** For Node alone, each with the packages that it brings along. */
const BUILT_IN_TOOLS = {
  "get-tsconfig": ["resolve-pkg-maps"],
  tinyglobby: ["fdir", "picomatch"],
  "js-tokens": [],
  "dotenv-expand": [],
};

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  return `/* ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n*/`;
}

/** jsonc-parser fills tables for its formatter as it loads, which would otherwise stay in a bundle that never formats. */
const withoutUnusedFiles = {
  name: "no-side-effects",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\.?\// }, ({ path, resolveDir, kind }) =>
      kind === "entry-point"
        ? undefined
        : { path: join(resolveDir, path.replace(/(\.js)?$/, ".js")), sideEffects: false },
    );
  },
};

async function buildIn(name, others = [], options = {}) {
  const [entry, outfile] = [`src/vendor/${name}.ts`, `dist/vendor/${name}.js`];
  await build({
    ...shared,
    entryPoints: [entry],
    outfile,
    banner: { js: [name, ...others].map(licenceOf).join("\n") },
    ...options,
  });
  // It would name a package that is not installed, and no public type refers to it.
  rmSync(`dist/vendor/${name}.d.ts`);
  rmSync(`${outfile}.map`);
}

for (const name of BUILT_IN) await buildIn(name, [], { plugins: [withoutUnusedFiles] });
for (const [name, others] of Object.entries(BUILT_IN_TOOLS)) await buildIn(name, others, { platform: "node" });

await joinEngine();

const contents = ["index", "events/index", "customize/index", "elements/index", "elements/define"]
  .map((entry) => `export * from "./${entry}.js";\n`)
  .join("");
writeFileSync("dist/keyfold.min.d.ts", contents);
await build({
  ...shared,
  // A page with no bundler has no other way to get the pointer. Its types stay out, or they would widen every handler.
  stdin: { contents: `${contents}import "./pointer/index.js";`, resolveDir: "dist" },
  outfile: "dist/keyfold.min.js",
  minify: true,
  sourcemap: true,
  banner: {
    js: [`/* keyfold\n\n${readFileSync("LICENSE", "utf8")}*/`, ...[...BUILT_IN, "valibot"].map(licenceOf)].join("\n"),
  },
});

// A classic script is read in its page's charset, and no bundler escapes what is in a regular expression.
for (const file of readdirSync("dist", { recursive: true }).filter((name) => name.endsWith(".js"))) {
  const toEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  replaceInBuilt(`dist/${file}`, /[\u0080-\uffff]/g, toEscape);
}

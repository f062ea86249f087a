// A step of `npm run build`: it joins the engine's files into `dist/engine.js`.
//
// esbuild makes a chunk for each set of lazy parts that share a file. As some forty files, the engine would be cut into
// several chunks at first load, each with its own request, its own list of exports and its own compression.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import jsTokens from "js-tokens";
import { rollup } from "rollup";
import { minify } from "terser";
import { readBuilt, removeBuilt, replaceInBuilt, writeBuilt } from "./edit.config.js";

const ENGINE = resolve("dist/engine.js");

/** The engine is these, and all that they import. None of it may import a framework. */
const ROOTS = [
  "bind/bind",
  "frameworks/attachment",
  "frameworks/each-page",
  "frameworks/react/follow-ref",
  "customize/stand-in",
];

/** These stay apart, so that `keyfold/events`, `defineKeymap` or `PASS` on its own does not bring the engine along. */
const BELOW_ENGINE = /^\.\/((keys|when|keymap|dom)\/|registry\/pass\.js)/;

/** tsc writes each on one line. */
const IMPORT = /^(?:import|export) \{(.*)\} from "(\..*)";$/gm;

/** Functions keep their names, for stack traces. None is inlined, since that would make a closure at each call. */
const COMPRESSION = {
  module: true,
  compress: { inline: 1, reduce_funcs: false, hoist_funs: true, passes: 2 },
  format: { beautify: true, indent_level: 2, preserve_annotations: true },
};

/** Fields that only the engine reads. No bundler may shorten a field, so the build does it for these. */
const PRIVATE_FIELDS =
  /^(byReadings|during|hasPositions|heldBack|isDeaf|isHit|layerSerial|letsLayerClose|lookUps|onRepeat|since|spares|wasInText|wasPrevented)$/;

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(IMPORT)].map(([, names, path]) => ({
    names: names.split(",").flatMap((name) => name.match(/[\w$]+/) ?? []),
    path,
    source: resolve(dirname(file), path),
  }));
}

function pathTo(file, importer) {
  const path = relative(dirname(importer), file).replaceAll("\\", "/");
  return path.startsWith(".") ? path : `./${path}`;
}

function findMembers() {
  const members = new Set(ROOTS.map((name) => resolve(`dist/${name}.js`)));
  const isBelow = (file) => BELOW_ENGINE.test(pathTo(file, ENGINE));
  for (const member of members) for (const { source } of importsOf(member)) if (!isBelow(source)) members.add(source);
  return members;
}

function assertNoPrivateField(file) {
  for (const { value } of jsTokens(readFileSync(file, "utf8")))
    if (PRIVATE_FIELDS.test(value)) throw new Error(`${file} uses "${value}", so take that out of PRIVATE_FIELDS`);
}

/** Points every other file at the engine. Returns an entry that exports what they take from it. */
function redirectImports(members) {
  const sources = readdirSync("src", { recursive: true }).filter((name) => /(?<!\.d)\.ts$/.test(name));
  const others = sources.map((name) => resolve("dist", name.replace(/ts$/, "js"))).filter((file) => !members.has(file));
  const exports = new Set();
  for (const file of others) {
    assertNoPrivateField(file);
    for (const { names, path, source } of importsOf(file).filter(({ source }) => members.has(source))) {
      for (const name of names) exports.add(`export { ${name} } from "${pathTo(source, ENGINE)}";`);
      replaceInBuilt(file, `from "${path}"`, `from "${pathTo(ENGINE, file)}"`);
    }
  }
  return [...exports].sort().join("\n");
}

async function compress(file, { code, map }) {
  const sourceMap = { content: map, asObject: true, includeSources: true };
  const mangle = file === ENGINE && {
    reserved: code.match(/[\w$]+/g),
    properties: { regex: PRIVATE_FIELDS, builtins: true },
  };
  writeBuilt(file, await minify(code, { ...COMPRESSION, mangle, sourceMap }));
}

export async function joinEngine() {
  const members = findMembers();
  writeFileSync(ENGINE, redirectImports(members));
  const bundle = await rollup({
    input: ENGINE,
    external: (file, _importer, isResolved) => isResolved && !members.has(file),
    treeshake: { moduleSideEffects: false },
    plugins: [{ name: "maps", load: (file) => (members.has(file) ? readBuilt(file) : null) }],
  });
  const [joined] = (await bundle.generate({ file: ENGINE, sourcemap: "hidden" })).output;
  await compress(ENGINE, joined);
  for (const member of members) removeBuilt(member);
  for (const file of new Set(importsOf(ENGINE).map(({ source }) => source))) await compress(file, readBuilt(file));
}

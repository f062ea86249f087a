import { resolve } from "node:path";
import { transformSync } from "@babel/core";
import solidPreset from "babel-preset-solid";
import { compile } from "svelte/compiler";
import { defineConfig } from "vite";
import { alias, builtAlias } from "./e2e/setup/alias.js";
import keyfold from "./src/plugins/vite/plugin.ts";

const PAGES = ["index.html", "blank.html", "components.html"];

const svelte = {
  name: "svelte",
  transform: (source, filename) => (filename.endsWith(".svelte") ? compile(source, { filename }).js : null),
};

/** The other JSX files are React's. */
const solid = {
  name: "solid",
  enforce: "pre",
  transform: (source, filename) =>
    filename.endsWith("demos/solid.jsx") ? transformSync(source, { filename, presets: [solidPreset] }).code : null,
};

export default defineConfig(({ command, mode }) => ({
  root: "e2e",
  plugins: [keyfold(), svelte, solid],
  resolve: { alias: command === "build" ? builtAlias : alias },
  // React's StrictMode runs effects twice only in a development build.
  define: {
    "process.env.NODE_ENV": '"development"',
    __VUE_OPTIONS_API__: false,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
  base: mode === "site" ? "./" : "/",
  build: {
    // `npm run docs` copies the first into the site. The specs run on the second.
    outDir: mode === "site" ? "../node_modules/.site/gallery" : "../node_modules/.gallery",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: (mode === "site" ? PAGES.slice(0, 1) : PAGES).map((page) => resolve("e2e", page)) },
  },
}));

// Builds the package, unless `dist` is newer than all that goes into it.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const sources = readdirSync("src", { recursive: true }).map((name) => `src/${name}`);
const settings = readdirSync(".").filter((name) => /^(build|edit|engine)\.config\.js$|^(package|tsconfig)/.test(name));
const builtAt = changedAt("dist/keyfold.min.js");

if ([...sources, ...settings].some((path) => changedAt(path) > builtAt))
  execSync("npm run build", { stdio: "inherit" });

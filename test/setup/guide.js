import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./folders.js";

const folder = join(ROOT, "e2e/guide");
const names = [...readdirSync(folder), ...readdirSync(join(folder, "app")).map((name) => `app/${name}`)];

/** The text of each file of the guide's app, by its path. */
export const GUIDE_FILES = Object.fromEntries(
  names.filter((name) => /\w\.\w+$/.test(name)).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
);

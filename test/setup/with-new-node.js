// Runs a script under a Node that the newest Angular, Nuxt, Astro and Solid all accept.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "./folders.js";

const VERSION = "24.16.0";

function fetchNode() {
  const prefix = join(ROOT, "node_modules/.cache", `node-${VERSION}`);
  const node = join(prefix, "bin/node");
  if (existsSync(node)) return node;
  try {
    const create = [
      "create",
      "--yes",
      "--quiet",
      "--prefix",
      prefix,
      "--override-channels",
      "--channel",
      "conda-forge",
    ];
    execFileSync("micromamba", [...create, `nodejs=${VERSION}`], { stdio: "inherit" });
  } catch (cause) {
    throw new Error("This suite needs Node 24.15 or later, or micromamba to fetch one.", { cause });
  }
  return node;
}

const [major, minor] = process.versions.node.split(".").map(Number);
const node = (major === 24 && minor >= 15) || major >= 26 ? process.execPath : fetchNode();
const env = { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH };
process.exitCode = spawnSync(node, process.argv.slice(2), { env, stdio: "inherit" }).status ?? 1;

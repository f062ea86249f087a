import { isFile } from "../build/files.ts";
import type { Host } from "../build/host.ts";
import { viteHost } from "../build/vite-host.ts";

const VITE_CONFIGS = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `vite.config.${extension}`);

let fromViteConfig: Promise<Host | undefined> | undefined;

/**
 * Does some work with what tsconfig.json and package.json say. If that is not enough, it tries again with the
 * aliases and constants of Vite's config, which has to be run for that.
 */
export async function withProjectHost<Result>(
  work: (host: Host) => Promise<Result>,
  needsMore: (result: Result) => boolean,
): Promise<Result> {
  const result = await work({});
  if (!needsMore(result) || !VITE_CONFIGS.some(isFile)) return result;
  fromViteConfig ??= import("vite")
    .then(({ resolveConfig }) => resolveConfig({ logLevel: "silent" }, "build"))
    .then((config) => viteHost(config))
    // The first result already says what is missing.
    .catch(() => undefined);
  const host = await fromViteConfig;
  return host ? work(host) : result;
}

export function couldNotRun({ issues }: { issues: readonly { message: string }[] }): boolean {
  return issues.some(({ message }) => message.startsWith("could not be loaded"));
}

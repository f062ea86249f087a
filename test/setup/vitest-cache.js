// What must hold when Vitest keeps modules on disk from one run to the next.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { succeed } from "./pack.js";

const VITEST = "node_modules/vitest/vitest.mjs";

/** A `?keymap` import as apps write it, and one whose query is in an alias. */
export const KEYMAP_IMPORTS = [
  ["./keys.ts?keymap", {}],
  ["@keys", { "@keys": "/keys.ts?keymap" }],
];

/** `settings` are those of Vitest that turn the cache on. */
export async function expectEachRunToHaveCurrentKeys(app, [specifier, alias], settings) {
  const config = JSON.stringify({ resolve: { alias }, test: { globals: true, ...settings } });
  const nameCommand = (name) => app.write("name.ts", `export default "${name}";`);
  app.write(
    "vitest.config.js",
    `import keyfold from "keyfold/vite"; export default { ...${config}, plugins: [keyfold()] };`,
  );
  app.write("keys.ts", 'import command from "./name.ts"; export default [{ key: "a", command }];');
  app.write("app.js", `export { default } from "${specifier}";`);
  app.write(
    "a.test.js",
    'import keys from "./app.js"; test("a", () => console.log("saw " + keys.bindings[0].command));',
  );

  for (const name of ["first", "first", "second"]) {
    nameCommand(name);
    expect(succeed(app, "node", VITEST, "run", "--reporter=default")).toContain(`saw ${name}`);
  }

  const watcher = spawn("node", [VITEST, "--watch", "--reporter=default"], { cwd: app.path });
  onTestFinished(() => watcher.kill("SIGKILL") && once(watcher, "exit"));
  let printed = "";
  watcher.stdout.on("data", (text) => (printed += text));
  await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/saw second.*Waiting for file changes/s);
  nameCommand("third");
  await expect.poll(() => printed, { timeout: 60_000 }).toContain("saw third");
}

// What an app pays at first load under Turbopack, when the rebinding, the help and the settings load later.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { GUIDE_FILES } from "../setup/guide.js";
import { NEXT, NEXT_PACKAGES } from "../setup/next.js";
import { pack, succeed } from "../setup/pack.js";

const WITHOUT = `"use client";
  import { useState } from "react";
  export default function Page() {
    const [shown, show] = useState();
    return <button onClick={() => show("help")}>{shown}</button>;
  }`;

const WITH = `"use client";
  import { lazyUserKeymap } from "keyfold/customize/lazy";
  import { useKeymap } from "keyfold/react";
  import { lazy, useState } from "react";
  import defaults from "./keys.json?keymap";
  const Help = lazy(() => import("keyfold/react/help"));
  const Settings = lazy(() => import("keyfold/react/settings"));
  const keymap = lazyUserKeymap(defaults, { storageKey: "keys" });
  export default function Page() {
    const [shown, show] = useState();
    useKeymap(keymap, { commands: ({ command }) => show(command) });
    return <>{shown === "help" && <Help open />}{shown === "settings" && <Settings keymap={keymap} />}</>;
  }`;

const app = pack().installApp(
  {
    "next.config.js": GUIDE_FILES["next.config.ts"].replace("{", '{ output: "export",'),
    "app/keys.json": '[{ "key": "?", "command": "help" }, { "key": "$mod+,", "command": "settings" }]',
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  },
  NEXT_PACKAGES,
);

function scriptsAtFirstLoad(page) {
  app.write("app/page.js", page);
  succeed(app, "node", NEXT, "build");
  const read = (name) => readFileSync(join(app.path, "out", name), "utf8");
  return [...new Set(read("index.html").match(/_next\/static\/chunks\/[^"\\]+\.js/g))].map(read);
}

test("the first load has neither the rebinding nor the elements", () => {
  const [before, after] = [WITHOUT, WITH].map(scriptsAtFirstLoad);
  const gzipped = (scripts) => scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
  expect(after.join("")).toContain("lazyUserKeymap");
  expect(after.join("")).not.toMatch(/characterKeys|Search shortcuts/);
  // The limit is up to 0.2 kB above the size as it stands.
  expect(gzipped(after) - gzipped(before)).toBeLessThanOrEqual(17_450);
});

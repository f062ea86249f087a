// An app as create-next-app lays it out, with the manual's scripts.
import { join } from "node:path";
import { expect, test } from "vitest";
import { KEYMAPS, LAYERED, LAYERS } from "../setup/keymap-app.js";
import { blockOf } from "../setup/manual.js";
import { NEXT_PACKAGES } from "../setup/next.js";
import { pack, succeed } from "../setup/pack.js";
import { expectTyposToFailTheBuild, keysWith } from "../setup/typed-app.js";

const compilerOptions = {
  target: "ES2017",
  lib: ["dom", "dom.iterable", "esnext"],
  allowJs: true,
  skipLibCheck: true,
  strict: true,
  noEmit: true,
  esModuleInterop: true,
  module: "esnext",
  moduleResolution: "bundler",
  resolveJsonModule: true,
  isolatedModules: true,
  jsx: "react-jsx",
  incremental: true,
  plugins: [{ name: "next" }],
  paths: { "@/*": ["./*"] },
};
const include = ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts", "**/*.mts"];
const manifest = {
  ...JSON.parse(blockOf("bundlers.md", "package.json, from create-next-app")),
  workspaces: ["packages/*"],
};

const app = pack().installApp(
  {
    ...LAYERED,
    "package.json": JSON.stringify(manifest),
    "tsconfig.json": JSON.stringify({ compilerOptions, include, exclude: ["node_modules"] }),
    "next.config.ts": blockOf("bundlers.md", "next.config.js").replace("{", '{ transpilePackages: ["keyfold"],'),
    "jest.config.mjs": blockOf("testing.md", "jest.config.js, with Next"),
    "keys.json": keysWith(),
    "names.ts": KEYMAPS["names.ts"],
    "more.ts": LAYERED["more.ts"]
      .replace("@/aliased", "@/lib/aliased")
      .replace(
        "...shared",
        '...shared, { key: process.env.NEXT_PUBLIC_KEY ?? "F9" }, ...(process.env.NODE_ENV === "production" ? [] : [{ key: "MediaRewind" }])',
      ),
    "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body>{children}</body></html>;
    }`,
    "app/page.tsx": `"use client";
      import { useKeymap } from "keyfold/react";
      import { useState } from "react";
      import keys from "@/keys.json?keymap";
      import more from "../more?keymap";
      export default function Page() {
        const [count, setCount] = useState(0);
        useKeymap(keys, { commands: { next: () => setCount(count + 1) }, context: { open: true } });
        useKeymap(more, { commands: { ts: () => setCount(count + 10), layer() {} } });
        return <main>It's {count}</main>;
      }`,
    "page.test.js": `import { fireEvent, render } from "@testing-library/react";
      import Page from "./app/page";
      test("both keymaps work", () => {
        const { container } = render(<Page />);
        for (const key of ["j", "t"]) fireEvent.keyDown(document.body, { key });
        expect(container.textContent).toBe("It's 11");
      });`,
  },
  [
    ...[...NEXT_PACKAGES, "jiti@2", "typescript@5.9", "@types/react@19", "@types/node@20"],
    ...["jest@30", "jest-environment-jsdom@30", "@testing-library/react@16", "@testing-library/dom@10"],
  ],
);

test("next/jest runs a page with both kinds of keymap", () => {
  expect(JSON.parse(succeed(app, "npx", "jest", "--json"))).toMatchObject({ numPassedTests: 1, success: true });
});

test("a fresh clone builds, a typo fails, and the fix passes", () => expectTyposToFailTheBuild(app, "keys.json"));

test("a later build has no old keys, and none that are for development", () => {
  function shippedKeys(...variables) {
    succeed(app, "env", ...variables, "npm", "run", "build");
    const { stdout } = app.run("grep", "-rohE", "Media(Pause|Play|Stop|Record|Rewind)\\b", join(".next", "static"));
    return [...new Set(stdout.split("\n").filter(Boolean))].sort();
  }
  const expected = [];
  for (const [file, textWith, key] of LAYERS) {
    app.write(file, textWith(key));
    expected.push(key);
    expect(shippedKeys()).toEqual(expected);
  }
  expect(shippedKeys("NEXT_PUBLIC_KEY=MediaRecord")).toEqual([...expected, "MediaRecord"].sort());
});

// @vitest-environment jsdom
import { bind, defineKeymap, mergeKeymaps } from "keyfold";
import { expect, test } from "vitest";
import { addElement, keyfoldOn, press } from "../setup/helpers.js";

/** The commands that the keys a, b and c run. */
function runs(keymap, context = { x: true, y: true }) {
  const element = addElement();
  const ran = [];
  bind(element, keymap, { commands: ({ command }) => ran.push(command), context });
  for (const key of "abc") press(element, key);
  return ran.join(" ");
}

const base = defineKeymap([
  { key: ["a", "b"], command: "one", args: { p: 1, q: 2 } },
  { key: "c", command: "one", when: "x && y" },
]);

test.each([
  [{ command: "-one" }, ""],
  [{ command: "-other" }, "one one one"],
  [{ command: "-one", key: " A " }, "one one"],
  [{ command: "-one", key: ["a", "c"] }, "one"],
  [{ command: "-one", when: "y&&x" }, "one one"],
  [{ command: "-one", when: "x" }, "one one one"],
  [{ command: "-one", key: "a", when: "x && y" }, "one one one"],
  [{ command: "-one", args: { q: 2, p: 1 } }, "one"],
  [{ command: "-one", args: null }, "one one"],
  [{ command: "-one", mac: "a" }, "one one one"],
  [{ key: "b", command: "two" }, "one two one"],
])("%j over the base leaves %j", (entry, expected) => {
  expect(runs(mergeKeymaps(base, defineKeymap([entry])))).toBe(expected);
  expect(runs(base)).toBe("one one one");
});

test("a removal takes only earlier bindings, however merges are nested", () => {
  const replacement = defineKeymap([{ key: "a", command: "one" }, { command: "-one" }, { key: "b", command: "one" }]);
  expect(runs(replacement)).toBe("one");
  expect(runs(mergeKeymaps(base, mergeKeymaps(defineKeymap([]), replacement)))).toBe("one");
  expect(runs(mergeKeymaps(replacement, base))).toBe("one one one");
});

test("each binding keeps its own keymap's condition and defaults", () => {
  const scoped = defineKeymap({
    when: "z",
    defaults: { preventDefault: false },
    bindings: [{ key: "a", command: "two" }],
  });
  const merged = mergeKeymaps(base, scoped);
  expect(runs(merged, {})).toBe("one one");
  const element = addElement();
  bind(element, merged, { commands: () => {}, context: { z: true } });
  expect([press(element, "a").defaultPrevented, press(element, "b").defaultPrevented]).toEqual([false, true]);
});

test("a keymap compiled on one platform survives JSON and serves another", async () => {
  const removal = defineKeymap([{ command: "-save", key: "ctrl+s" }]);
  const definition = [
    { key: "$mod+s", command: "save", when: "name =~ /^a/ && isMac" },
    { key: "a", mac: "([b])", command: "own" },
  ];
  const emitted = JSON.parse(JSON.stringify(mergeKeymaps(defineKeymap(definition), removal)));
  const element = addElement();
  const ran = [];
  const onMac = await keyfoldOn("MacIntel");
  onMac.bind(element, emitted, { commands: ({ command }) => ran.push(command), context: { name: "abc" } });
  press(element, "s", { metaKey: true });
  press(element, "a");
  press(element, "b");
  expect(ran).toEqual(["save", "own"]);
});

test("an uncompiled keymap is named as the cause", () => {
  expect(() => mergeKeymaps(base, [{ key: "a" }])).toThrow("not compiled");
});

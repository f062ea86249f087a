// @vitest-environment jsdom
// Each store in the fixture was written by the release that it names, and comes with the keys that it gave there.
import { expect, test } from "vitest";
import first from "../fixtures/stores/version-1.json";
import third from "../fixtures/stores/version-1-35d7b3a.json";
import second from "../fixtures/stores/version-1-80df6cd.json";
import fourth from "../fixtures/stores/version-1-fb1e616.json";
import { open, storageWith } from "./open.js";

const stores = [first, second, third, fourth].flatMap(({ stores: own, ...release }) =>
  own.map((store) => ({ ...release, ...store })),
);

test.each(stores)(
  "a store of $writtenBy opens whole, and outlasts an edit: $name",
  ({ defaults, text, keys, characterKeys, issues }) => {
    const { keymap, storage } = open({
      defaults: [...defaults, { key: "F8", command: "new" }],
      storage: storageWith(text),
    });
    const state = () => [
      keymap.commands.slice(0, -1).map((each) => each.keys.join(", ")),
      keymap.characterKeys,
      keymap.issues.length,
    ];
    expect([state(), storage.getItem("keys")]).toEqual([[keys, characterKeys, issues], text]);
    keymap.rebind("new", "F9");
    expect(state()).toEqual([keys, characterKeys, issues]);
    expect(JSON.parse(keymap.export()).bindings).toHaveLength(JSON.parse(text).bindings.length + 2);
  },
);

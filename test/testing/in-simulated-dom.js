// The tests of keyfold/testing that every runner and every simulated DOM must pass. They use the runner's globals.
import { bind, bindKeys, defineKeymap, formatKey } from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import "keyfold/elements/define";
import { createKeys } from "keyfold/testing";
import { act, createElement as h, useState } from "react";
import { createRoot } from "react-dom/client";

const $ = (selector) => document.querySelector(selector);
const memory = () => ({ getItem: () => null, setItem() {} });
let bound;

beforeEach(() => {
  bound = new AbortController();
  document.body.innerHTML = "";
});
afterEach(() => bound.abort());

function bindUserKeymap(bindings) {
  const keymap = createUserKeymap(defineKeymap(bindings), { storageKey: "keys", storage: memory() });
  bind(window, keymap, { commands() {}, signal: bound.signal });
  return keymap;
}

test("one file tries several platforms, on a keymap that is bound already", async () => {
  bindUserKeymap([{ key: "$mod+s", command: "save" }]);
  for (const [platform, label, own, other] of [
    ["mac", "⌘S", "Meta+s", "Control+s"],
    ["win", "Ctrl+S", "Control+s", "Meta+s"],
  ]) {
    const keys = createKeys({ layout: "de", platform });
    expect(formatKey("$mod+s")).toBe(label);
    expect(await keys.press(own)).toEqual({ ran: ["save"], prevented: true });
    expect(await keys.press(other)).toEqual({ ran: [], prevented: false });
  }
});

test("a field keeps the keys that it edits with on that platform", async () => {
  bindKeys(window, { "$mod+a": () => {}, "Control+Alt+x": () => {} }, { signal: bound.signal });
  document.body.innerHTML = "<input value=old>";
  $("input").focus();
  expect((await createKeys({ platform: "mac" }).press("$mod+a Alt+x")).ran).toEqual([]);
  expect($("input").value).toBe("≈");
  expect((await createKeys({ platform: "win" }).press("Control+Alt+x")).ran).toEqual(["Control+Alt+x"]);
});

test("it types, with AltGr and a dead key, and edits, tabs and submits", async () => {
  document.body.innerHTML = "<form><input><input type=checkbox><button>Send</button></form>";
  const sent = [];
  $("form").addEventListener("submit", (event) => event.preventDefault() ?? sent.push($("input").value));
  const keys = createKeys({ layout: "de", platform: "win" });
  await keys.press("Tab Shift+a ü @ Backquote e x y ArrowLeft Backspace Enter Tab Space");
  expect([sent, $("[type=checkbox]").checked]).toEqual([["Aü@êy"], true]);
});

test("pressCommand follows a rebinding, and hold repeats and lets go", async () => {
  const keymap = bindUserKeymap([
    { key: "j", command: "next" },
    { key: [], command: "print" },
  ]);
  const keys = createKeys({ layout: "fr", platform: "win" });
  keymap.rebind("next", "Alt+q");
  expect((await keys.pressCommand("next")).ran).toEqual(["next"]);
  expect((await keys.hold("Alt+q", undefined, { repeats: 2 })).ran).toEqual(["next", "next", "next"]);
  await keys.hold("Alt", async () => expect((await keys.press("q")).ran).toEqual(["next"]));
  expect((await keys.press("q")).ran).toEqual([]);
  await expect(keys.pressCommand("print")).rejects.toThrow(/"print" has no key/);
});

test("what cannot be done is an error that names the cause", async () => {
  expect(() => createKeys({ layout: "klingon" })).toThrow(/unknown layout "klingon"/);
  expect(() => createKeys({ layout: "jp", platform: "mac" })).toThrow(/no table of the layout "jp" for "mac"/);
  expect(() => createKeys({ platform: "windows" })).toThrow(/unknown platform "windows"/);
  const keys = createKeys({ layout: "de", platform: "win" });
  await expect(keys.press("ñ")).rejects.toThrow(/"de" \(win\): it has no key that types "ñ"/);
  await expect(keys.press("^")).rejects.toThrow(/dead key there.*Backquote/);
  await expect(keys.press("entr")).rejects.toThrow(/unknown key "entr"/);
});

test("inside act, it types into a controlled field", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  function Shout() {
    const [value, setValue] = useState("");
    return h("input", { value, onChange: ({ target }) => setValue(target.value.toUpperCase()) });
  }
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  act(() => root.render(h(Shout)));
  $("input").focus();
  const keys = createKeys();
  await act(() => keys.press("h i"));
  expect($("input").value).toBe("HI");
  act(() => root.unmount());
});

test("the settings record a key", async () => {
  const keymap = bindUserKeymap([{ key: "F2", command: "save" }]);
  const settings = document.body.appendChild(Object.assign(document.createElement("keyfold-settings"), { keymap }));
  const keys = createKeys({ layout: "ru", platform: "win" });
  const button = settings.shadowRoot.querySelector("[part~=change]");
  button.focus();
  await keys.press("Enter $mod+e Tab");
  expect(keymap.commands[0].keys).toEqual(["$mod+e"]);

  button.click();
  await keys.press("F6");
  await new Promise((resolve) => setTimeout(resolve, 1200));
  expect(keymap.commands[0].keys).toEqual(["F6"]);
});

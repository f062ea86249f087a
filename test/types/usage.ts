// Compiled by types.test.js. Each `@ts-expect-error` is itself an error unless the next line has one.
import {
  type BindOptions,
  bind,
  bindKeys,
  defineKeymap,
  type Invocation,
  type Keymap,
  mergeKeymaps,
  PASS,
  parseKeymap,
  withArgs,
} from "keyfold";
import { createUserKeymap } from "keyfold/customize";
import "keyfold/elements/define";
import { on, targetChecked, targetValue } from "keyfold/events";
import * as react from "keyfold/react";
import * as vue from "keyfold/vue";
import * as v from "valibot";
import autocomplete from "../../keymaps/autocomplete.json";
import mail from "../../keymaps/mail.json";

const keymap = defineKeymap([
  { key: "j", command: "move", args: { by: 1 } },
  { key: "k", command: "move", args: { by: -1 }, when: (context: { open: boolean }) => context.open },
  { key: "Space", command: "peek", release: "unpeek" },
  { key: "x" },
  { command: "-gone" },
]);
const rest = { peek() {}, unpeek() {} };

bind(window, keymap, { commands: { ...rest, move: ({ by }, event) => [by satisfies 1 | -1, event.key] } });
bind(window, keymap, { commands: { ...rest, move: withArgs(v.object({ by: v.number() }), ({ by }) => by.toFixed()) } });
bind(window, keymap, { commands: rest, partial: true });
bind(window, keymap, { commands: { move: ({ by }) => by satisfies 1 | -1 }, partial: true });
bind(window, keymap, { commands: (action) => action.command === "move" && action.args.by.toFixed() });
// @ts-expect-error: a handler is missing
bind(window, keymap, { commands: rest });
// @ts-expect-error: the handler for `release` is missing
bind(window, keymap, { commands: { move() {}, peek() {} } });
// @ts-expect-error: a handler is misspelt
bind(window, keymap, { commands: { ...rest, move() {}, mvoe() {} } });
// @ts-expect-error: a handler is misspelt, in a partial set
bind(window, keymap, { commands: { mvoe() {} }, partial: true });
// @ts-expect-error: the args are not what the handler takes
bind(window, keymap, { commands: { ...rest, move: (args: { by: string }) => args } });
// @ts-expect-error: there are no commands at all
bind(window, keymap);
// @ts-expect-error: the keymap is not compiled
bind(window, autocomplete, { commands: {} });
// @ts-expect-error: a field has the wrong type
defineKeymap([{ key: "a", repeat: "no" }]);

bind(window, defineKeymap([{ key: "x" }]));
bind(window, defineKeymap(autocomplete), { commands: { move: ({ by }: { by: number }) => by, pick: () => PASS } });
bind(window, defineKeymap(mail), { commands: { go: (folder: string) => folder } });
bind(window, parseKeymap("[]"), { commands: { anything() {} } });
keymap satisfies Keymap;

const merged = mergeKeymaps(keymap, defineKeymap([{ key: "s", command: "save" }]));
bind(window, merged, { commands: { ...rest, move() {}, save() {} } });
// @ts-expect-error: a handler of the second keymap is missing
bind(window, merged, { commands: { ...rest, move() {} } });

bindKeys(document.querySelector("input"), {
  Enter: (event) => event.key,
  "g i": { run: (event) => event.key, repeat: false },
});
// @ts-expect-error: a handler must be a function
bindKeys(window, { Enter: "save" });

on(window, "input", v.pipe(targetValue, v.transform(Number)), (value) => value.toFixed(), {
  preventDefault: (value) => value > 1,
});
on(
  window,
  "click",
  ({ button }) => button || undefined,
  (button, event) => [button.toFixed(), event.clientX],
);
// @ts-expect-error: it gives a boolean
on(window, "change", targetChecked, (value: string) => value);

const own = createUserKeymap(keymap, { storageKey: "keys" });
own.rebind({ command: "move", args: { by: 1 } }, ["n", "Down"]);
// @ts-expect-error: there is no such command
own.rebind("mvoe", "n");
// @ts-expect-error: a handler is missing
bind(window, own, { commands: rest });
document.createElement("keyfold-settings").keymap = own;
document.createElement("keyfold-help").labels = { title: "Keys" };

react.useKeymap(keymap, { target: { current: null }, commands: { ...rest, move: ({ by }) => by.toFixed() } });
vue.useKeymap(keymap, { target: () => document.body, commands: { ...rest, move: ({ by }) => by.toFixed() } });
// @ts-expect-error: a handler is missing
react.useKeymap(keymap, { commands: rest });
// @ts-expect-error: a handler is missing
vue.useKeymap(keymap, { commands: rest });

// @ts-expect-error: the reducer does not take every command
bind(window, keymap, { commands: (action: { command: "peek" }) => action });

// @ts-expect-error: a field is misspelt
defineKeymap([{ key: "a", command: "a", preventDefualt: false }]);
// @ts-expect-error: a field is misspelt, in an object
defineKeymap({ bindings: [{ key: "a" }, { key: "b", preventDefualt: false }] });
// @ts-expect-error: a default is misspelt
defineKeymap({ defaults: { repeat: false, preventDefualt: false }, bindings: [] });
// @ts-expect-error: a field of the keymap is misspelt
defineKeymap({ timeuot: 1, bindings: [] });
// @ts-expect-error: a field is misspelt, beside a handler
bindKeys(window, { "g x": { run() {}, preventDefualt: false } });

bind(window, parseKeymap("[]"));
bind(window, defineKeymap([{ key: "x" }]), { priority: 1 });
react.useKeymap(defineKeymap([{ key: "x" }]));
vue.useKeymap(defineKeymap([{ key: "x" }]), { enabled: () => true });
// @ts-expect-error: there are options, but no commands
bind(window, keymap, { priority: 1 });

// @ts-expect-error: an option is misspelt
bind(window, keymap, { commands: { ...rest, move() {} }, prioirty: 1 });

type Save = { command: "save"; args: undefined };
bind<Save>(window, defineKeymap([{ key: "s", command: "save" }]), { commands: {}, partial: true });

export function wrapped<Invocations extends Invocation>(keys: Keymap<Invocations>, options: BindOptions<Invocations>) {
  react.useKeymap(keys, { ...options, target: null });
  return bind(window, keys, options);
}

export function mergedWithAny<Own extends Keymap>(own: Own) {
  return bind(window, mergeKeymaps(own, keymap), { commands: () => {} });
}

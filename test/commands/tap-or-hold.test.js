// @vitest-environment jsdom
import { render } from "@testing-library/react";
import { bind, defineKeymap, PASS, runCommand, tapOrHold } from "keyfold";
import { useKeymap, useKeys } from "keyfold/react";
import { createElement } from "react";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { press } from "../setup/helpers.js";

const keymap = defineKeymap([{ key: "k", command: "play", args: 2 }]);
const down = () => press(document.body, "k", { code: "KeyK" });
const up = () => document.body.dispatchEvent(new KeyboardEvent("keyup", { key: "k", code: "KeyK", bubbles: true }));

let log;
const note = (text) => (args) => void log.push(`${text} ${args.type ?? args}`);

beforeEach(() => {
  log = [];
  vi.useFakeTimers();
  return () => vi.useRealTimers();
});

function bindParts(parts) {
  onTestFinished(bind(window, keymap, { commands: { play: tapOrHold(parts) } }));
}

test.each([
  [299, ["down 2", "tap 2"]],
  [300, ["down 2", "hold 2"]],
])("after %i ms by default: %j", (time, expected) => {
  bindParts({ down: note("down"), tap: note("tap"), hold: note("hold") });
  down();
  vi.advanceTimersByTime(time);
  up();
  vi.advanceTimersByTime(1000);
  expect(log).toEqual(expected);
});

test("runCommand is a tap", () => {
  bindParts({ down: note("down"), tap: note("tap"), hold: note("hold") });
  runCommand("play");
  vi.advanceTimersByTime(1000);
  expect(log).toEqual(["down 2", "tap 2"]);
});

test("`down` can decline the key", () => {
  bindParts({ down: () => PASS, tap: note("tap") });
  expect(down().defaultPrevented).toBe(false);
  up();
  expect(log).toEqual([]);
});

test.each([
  ["useKeymap", (play) => useKeymap(keymap, { commands: { play } }), "2"],
  ["useKeys", (k) => useKeys({ k }), "keydown"],
])("in %s a press goes on through a render, with the latest functions", (_, useHandler, given) => {
  const Player = ({ name }) => void useHandler(tapOrHold({ tap: note(`${name} tap`), hold: note(`${name} hold`) }));
  const { rerender, unmount } = render(createElement(Player, { name: "first" }));
  down();
  rerender(createElement(Player, { name: "second" }));
  up();
  down();
  rerender(createElement(Player, { name: "third" }));
  vi.advanceTimersByTime(300);
  up();
  unmount();
  expect(log).toEqual([`second tap ${given}`, `third hold ${given}`]);
});

// How a stroke gets into each browser, as a trusted event.

import type { CDPSession, Page } from "@playwright/test";
import { ALT, CONTROL, META, SHIFT } from "../../keys/modifiers.ts";
import { isPointerPress } from "../../keys/pointer.ts";
import { locationOf } from "../keyboard/fixed-keys.ts";
import { type Layout, layoutFor } from "../keyboard/layout.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import { editingCommandsFor } from "./editing.ts";
import { isSideButton, sendByMouse, sendSideButton } from "./mouse.ts";

export interface Input {
  refusalOf?(stroke: Stroke): string | undefined;
  send(stroke: Stroke): Promise<unknown>;
}

/** The keys beyond the main block that Playwright can send to every browser. */
const EVERYWHERE =
  /^((Control|Alt|Shift|Meta)(Left|Right)|Arrow\w+|Page(Up|Down)|F(\d|1[0-2])|Enter|Tab|Space|Escape|Backspace|Delete|Insert|Home|End|Pause|Numpad(Add|Subtract|Multiply|Divide|Enter))$/;

const PROTOCOL_BITS = [
  [ALT, 1],
  [CONTROL, 2],
  [META, 4],
  [SHIFT, 8],
] as const;

export function browserOf(page: Page): string {
  // A persistent context of an older Playwright, and Electron's, have no browser.
  return page.context().browser()?.browserType().name() ?? "chromium";
}

export function inputFor(page: Page, layout: Layout): Input {
  return browserOf(page) === "chromium" ? byDevTools(page, layout) : byPlaywright(page, layout);
}

function byDevTools(page: Page, layout: Layout): Input {
  let session: Promise<CDPSession> | undefined;
  return {
    async send(stroke) {
      const { type, key, code, keyCode, modifiers, text, repeat, isLost } = stroke;
      if (isLost) return;
      // Playwright must know of these, so that its own clicks have them while they are held.
      const isPlaywrights = /^(Control|Alt|Shift|Meta)$/.test(key) || (isPointerPress(stroke) && !isSideButton(stroke));
      if (isPlaywrights) return byPlaywright(page, layout).send(stroke);
      const location = locationOf(code);
      const devtools = await (session ??= page.context().newCDPSession(page));
      const bits = PROTOCOL_BITS.reduce((sum, [ours, theirs]) => sum + (modifiers & ours ? theirs : 0), 0);
      if (isSideButton(stroke)) return sendSideButton(page, devtools, stroke, bits);
      return devtools.send("Input.dispatchKeyEvent", {
        type: type === "keyup" ? "keyUp" : text ? "keyDown" : "rawKeyDown",
        key,
        code,
        text,
        unmodifiedText: text,
        windowsVirtualKeyCode: keyCode,
        modifiers: bits,
        autoRepeat: repeat,
        location,
        isKeypad: location === 3,
        commands: type === "keydown" ? editingCommandsFor(stroke, layout.platform) : [],
      });
    },
  };
}

/** Firefox and WebKit are told only which key of a US keyboard to press, and work the event out by themselves. */
function byPlaywright(page: Page, { platform }: Layout): Input {
  function isAsOnUsKeyboard({ key, code, modifiers }: Stroke): boolean {
    if (key === "AltGraph") return false;
    // Playwright's WebKit has Num Lock off.
    if (/^Numpad(\d|Decimal)$/.test(code)) return browserOf(page) === "firefox" && !(modifiers & SHIFT);
    const us = layoutFor({ layout: "us", platform: "win" });
    const cap = us.caps.find((each) => each.code === code && code !== "IntlBackslash");
    if (!cap) return EVERYWHERE.test(code);
    // Command+Shift+A differs only in its case.
    const theirs = us.type(cap, modifiers & SHIFT)?.key;
    return key === theirs || (!!(modifiers & META) && key === theirs?.toLowerCase());
  }

  return {
    refusalOf(stroke) {
      if (isSideButton(stroke))
        return `Playwright cannot send ${browserOf(page)} a side button; run this test in Chromium`;
      if (isPointerPress(stroke) || isAsOnUsKeyboard(stroke)) return undefined;
      const event = `the key "${stroke.key}" at ${stroke.code}`;
      return `it needs ${event}, and ${browserOf(page)} can be sent only the events of a US keyboard; run this test in Chromium`;
    },
    send: (stroke) =>
      isPointerPress(stroke)
        ? sendByMouse(page, stroke, platform)
        : page.keyboard[stroke.type === "keydown" ? "down" : "up"](stroke.code),
  };
}

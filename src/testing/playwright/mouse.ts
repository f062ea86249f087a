// The buttons and the wheel, wherever the test has left the pointer.
import type { CDPSession, Page } from "@playwright/test";
import type { Platform } from "../../keys/platform.ts";
import { BUTTONS } from "../../keys/pointer.ts";
import { BUTTON_BITS } from "../../pointer/read.ts";
import type { Stroke } from "../keyboard/strokes.ts";
import { deltasOf } from "../keyboard/wheel.ts";
import { type Collector, NAMES } from "../protocol.ts";

const NAMES_OF_BUTTONS = ["left", "middle", "right", "back", "forward"] as const;

/** Playwright's own mouse has neither. */
export function isSideButton({ key }: Stroke): boolean {
  return BUTTONS.indexOf(key) > 2;
}

export async function sendByMouse(page: Page, stroke: Stroke, platform: Platform): Promise<void> {
  const button = NAMES_OF_BUTTONS[BUTTONS.indexOf(stroke.key)] as "left" | undefined;
  const isDown = stroke.type === "keydown";
  const { deltaX, deltaY } = deltasOf(stroke, platform);
  if (button) await page.mouse[isDown ? "down" : "up"]({ button });
  else if (isDown) await page.mouse.wheel(deltaX, deltaY);
}

export async function sendSideButton(
  page: Page,
  devtools: CDPSession,
  { key, type }: Stroke,
  modifiers: number,
): Promise<void> {
  const index = BUTTONS.indexOf(key);
  const place = await page.evaluate(
    (name) => (Reflect.get(window, name) as Collector | undefined)?.pointer,
    NAMES.collector,
  );
  await devtools.send("Input.dispatchMouseEvent", {
    type: type === "keydown" ? "mousePressed" : "mouseReleased",
    ...(place ?? { x: 0, y: 0 }),
    button: NAMES_OF_BUTTONS[index],
    buttons: type === "keydown" ? BUTTON_BITS[index] : 0,
    clickCount: 1,
    modifiers,
  });
}

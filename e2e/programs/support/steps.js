// What a person does. A step is the name of a key to press, or one of these.

export const down = (key) => (page) => page.keyboard.down(key);
export const up = (key) => (page) => page.keyboard.up(key);
export const type = (text) => (page) => page.keyboard.type(text);
export const focus = (selector) => (page) => page.focus(selector);
export const click = (selector, options) => (page) => page.click(selector, options);
export const clickAt = (x, y) => (page) => page.mouse.click(x, y);
export const resize = (width, height) => (page) => page.setViewportSize({ width, height });
export const wait = (milliseconds) => (page) => page.waitForTimeout(milliseconds);

/** Holds a key for this many keydowns, and lets go. */
export const hold = (key, keydowns) => async (page) => {
  for (let count = 0; count < keydowns; count++) await page.keyboard.down(key);
  await page.keyboard.up(key);
};

export const shiftClickAt = (x, y) => async (page) => {
  await page.keyboard.down("Shift");
  await page.mouse.click(x, y);
  await page.keyboard.up("Shift");
};

/** Firefox may send a click to the frame's element while it has yet to paint the frame. */
export async function intoFrame(page) {
  for (let tries = 0; tries < 20; tries++) {
    await page.click("iframe");
    if (await page.evaluate(() => frames[0].document.hasFocus())) return;
    await page.waitForTimeout(100);
  }
  throw new Error("The frame did not take the focus.");
}

/** Presses a key while the page is busy with what the script set off. Firefox's driver cannot overlap two presses. */
export const typeAhead = (script, key) => async (page) => {
  await page.evaluate(script);
  await page.waitForTimeout(400);
  await page.keyboard.press(key);
};

/** A click that says that no modifier is down, as after a key up that went missing. Only Chromium can make one. */
export async function clickWithoutModifiers(page) {
  const devtools = await page.context().newCDPSession(page);
  for (const type of ["mousePressed", "mouseReleased"])
    await devtools.send("Input.dispatchMouseEvent", { type, button: "left", x: 40, y: 40, clickCount: 1 });
}

/** Something that the app does. It runs in the page. */
export const inPage = (work) => ({ work });

// @vitest-environment jsdom
// The settings, in an app's own unit test.
import "keyfold/elements/define";
import { expect, test, vi } from "vitest";
import { addElement, press } from "../setup/helpers.js";
import { open } from "./open.js";

test("a key is recorded under a mock of ResizeObserver that has no methods", async () => {
  vi.stubGlobal("ResizeObserver", vi.fn());
  const { keymap } = open();
  const settings = Object.assign(addElement("keyfold-settings"), { keymap });
  await Promise.resolve();
  const button = settings.shadowRoot.querySelector("[part~=change]");
  button.click();
  press(button, "F2", { code: "F2" });
  await vi.waitFor(() => expect(keymap.commands[0].keys).toEqual(["F2"]), 5000);
});

import { type Component, createComponent } from "solid-js";
import { Dynamic } from "solid-js/web";
import { createKeys, type KeysComponent, type Props } from "./keys.ts";

export type { Shortcut } from "../shortcut.ts";
export { useCommands, useHeld, useShortcut } from "./commands.ts";
export type { KeysProps } from "./keys.ts";
export { useKeymap, useKeys } from "./use-keymap.ts";

/**
 * An element with keys, which takes its turn in Solid's own order: after its children's handlers and its own
 * `onKeyDown`, and before its parents'.
 *
 * @example
 * <Keys as="section" keys={{ Escape: close }}>…</Keys>
 */
export const Keys: KeysComponent = /* @__PURE__ */ createKeys(
  // As deep as in uncompiled.tsx: Astro may render with one entry and hydrate with the other, and Solid counts components.
  (props) => createComponent(Dynamic as Component<Props>, props),
);

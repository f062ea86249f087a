// The entry under the export condition "solid", which Solid's plugins set. Solid 2 has no "solid-js/web", and Solid 1
// no "@solidjs/web", so no import could serve both. The app's compiler imports `Dynamic` from the one that it has.
import type { Component } from "solid-js";
import { createKeys, type KeysComponent, type Props } from "./keys.ts";

export { useCommands, useHeld, useShortcut } from "./commands.ts";
export { useKeymap, useKeys } from "./use-keymap.ts";

declare const Dynamic: Component<Props>;

export const Keys: KeysComponent = /* @__PURE__ */ createKeys((props) => <Dynamic {...props} />);

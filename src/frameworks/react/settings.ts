"use client";

import type { ReactElement } from "react";
import type { LazyUserKeymap } from "../../customize/lazy.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { KeyfoldSettings } from "../../elements/settings/element.ts";
import { type ElementProps, useLabelledElement } from "./labelled-element.ts";

type Editable = UserKeymap | LazyUserKeymap;

/** For a lazy keymap, write `SettingsProps<LazyUserKeymap>`. */
export interface SettingsProps<Given extends Editable = UserKeymap> extends Omit<ElementProps, "children"> {
  /** What `createUserKeymap` or `lazyUserKeymap` returned. */
  keymap: Given | undefined;
}

/**
 * `<keyfold-settings>` as a component.
 *
 * @example
 * <Settings keymap={userKeymap} />
 */
export function Settings({ keymap, ...props }: SettingsProps<Editable>): ReactElement {
  return useLabelledElement("keyfold-settings", KeyfoldSettings, props, (settings) => {
    settings.keymap = keymap;
  });
}

// For React's `lazy` and Next's `dynamic`.
export default Settings;

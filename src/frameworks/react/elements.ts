"use client";

import type { ReactElement } from "react";
import type { LazyUserKeymap } from "../../customize/lazy.ts";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { Settings as AnySettings, type SettingsProps } from "./settings.ts";

export { Help, type HelpProps } from "./help.ts";
export type { SettingsProps };

/**
 * `<keyfold-settings>` as a component.
 *
 * @example
 * <Settings keymap={userKeymap} />
 */
export const Settings: {
  (props: SettingsProps<UserKeymap | LazyUserKeymap>): ReactElement;
  // `ComponentProps` reads the last signature, and a wrapper that takes its props from there calls the keymap's methods.
  (props: SettingsProps): ReactElement;
} = AnySettings;

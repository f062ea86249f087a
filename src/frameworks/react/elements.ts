"use client";

import { createElement, type HTMLAttributes, type ReactElement, type RefObject, useRef, useState } from "react";
import type { UserKeymap } from "../../customize/user-keymap.ts";
import { KeyfoldHelp } from "../../elements/help.ts";
import type { Labels } from "../../elements/index.ts";
import { register, upgrade } from "../../elements/register.ts";
import { KeyfoldSettings } from "../../elements/settings.ts";
import { useCommitEffect } from "./commit-effect.ts";
import { createLabeller } from "./labeller.ts";

interface ElementProps extends Omit<HTMLAttributes<HTMLElement>, "children"> {
  /** The texts to show in place of the English ones. */
  labels?: Partial<Labels>;
}

export interface HelpProps extends ElementProps {
  open?: boolean;
  /** The person has closed it. */
  onClose?: () => void;
}

export interface SettingsProps extends ElementProps {
  /** What `createUserKeymap` returned. */
  keymap: UserKeymap | undefined;
}

/**
 * `<keyfold-help>` as a component.
 *
 * @example
 * <Help open={open} onClose={() => setOpen(false)} />
 */
export function Help({ open = false, onClose, ...props }: HelpProps): ReactElement {
  const [ref, element] = useLabelledElement("keyfold-help", KeyfoldHelp, props);
  useCommitEffect(() => {
    const help = ref.current as KeyfoldHelp;
    const listener = (): void => onClose?.();
    help.open = open;
    help.addEventListener("close", listener);
    return () => help.removeEventListener("close", listener);
  });
  return element;
}

/**
 * `<keyfold-settings>` as a component.
 *
 * @example
 * <Settings keymap={userKeymap} />
 */
export function Settings({ keymap, ...props }: SettingsProps): ReactElement {
  const [ref, element] = useLabelledElement("keyfold-settings", KeyfoldSettings, props);
  useCommitEffect(() => {
    (ref.current as KeyfoldSettings).keymap = keymap;
  });
  return element;
}

/** Properties are set in effects: React 18 would make attributes of them, and hydration sets none. */
function useLabelledElement<Custom extends KeyfoldHelp | KeyfoldSettings>(
  tag: string,
  definition: new () => Custom,
  { labels, className, ...attributes }: ElementProps,
): [RefObject<Custom | null>, ReactElement] {
  const ref = useRef<Custom>(null);
  const [label] = useState(createLabeller);
  // Each registers its own element, so that a bundle with one of them lacks the other.
  useCommitEffect(() => {
    register(tag, definition);
    upgrade(ref.current as Custom);
  }, []);
  useCommitEffect(() => label(ref.current as Custom, labels ?? {}));
  // React 18 does not translate `className` for a custom element.
  return [ref, createElement(tag, { ...attributes, class: className, ref })];
}

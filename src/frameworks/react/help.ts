"use client";

import type { ReactElement } from "react";
import { KeyfoldHelp } from "../../elements/help/element.ts";
import { useCommitEffect } from "./commit-effect.ts";
import { type ElementProps, useLabelledElement } from "./labelled-element.ts";

export interface HelpProps extends ElementProps {
  open?: boolean;
  /** Also show, dimmed, the shortcuts that cannot be used where it was opened. */
  all?: boolean;
  /** The element to list for, in place of the one that had focus. */
  from?: Element | null;
  /** The person has closed it. */
  onClose?: () => void;
}

/**
 * `<keyfold-help>` as a component. Its children show below the list.
 *
 * @example
 * <Help open={open} onClose={() => setOpen(false)} />
 */
export function Help({ open = false, all = false, from, onClose, ...props }: HelpProps): ReactElement {
  const [ref, element] = useLabelledElement("keyfold-help", KeyfoldHelp, {
    ...props,
    children: open ? props.children : undefined,
  });
  useCommitEffect(() => {
    const help = ref.current as KeyfoldHelp;
    const listener = (): void => onClose?.();
    Object.assign(help, { all, from, open });
    help.addEventListener("close", listener);
    return () => help.removeEventListener("close", listener);
  });
  return element;
}

// For React's `lazy` and Next's `dynamic`.
export default Help;

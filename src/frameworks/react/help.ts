"use client";

import { type ReactElement, useInsertionEffect, useRef } from "react";
import { inMicrotask } from "../../dom/later.ts";
import { KeyfoldHelp } from "../../elements/help/element.ts";
import { INTERRUPT } from "../../elements/help/interrupt.ts";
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

/** The elements that React shows. Activity and Suspense hide one without taking it out of the page. */
const shown = new WeakSet<KeyfoldHelp>();

/**
 * `<keyfold-help>` as a component. Its children show below the list.
 *
 * @example
 * <Help open={open} onClose={() => setOpen(false)} />
 */
export function Help({ open = false, all = false, from, onClose, ...props }: HelpProps): ReactElement {
  const children = open ? props.children : undefined;
  const element = useRef<KeyfoldHelp>(undefined);
  const isWanted = useRef(open);
  // No other effect runs while it is hidden. One that the app closes meanwhile must not come back as it was.
  useInsertionEffect(() => {
    isWanted.current = open;
    inMicrotask(() => {
      if (element.current && !isWanted.current) element.current.open = false;
    });
  }, [open]);

  return useLabelledElement("keyfold-help", KeyfoldHelp, { ...props, children }, (help) => {
    const listener = (): void => onClose?.();
    Object.assign(help, { all, from, open });
    help.addEventListener("close", listener);
    shown.add(help);
    element.current = help;
    return () => {
      help.removeEventListener("close", listener);
      shown.delete(help);
      // A modal that is hidden would still block the page. After a mere render it is shown again by then.
      inMicrotask(() => {
        if (shown.has(help)) return;
        if (isWanted.current) help[INTERRUPT]?.();
        else help.open = false;
      });
    };
  });
}

// For React's `lazy` and Next's `dynamic`.
export default Help;

import { createElement, type HTMLAttributes, type ReactElement, useState } from "react";
import type { LabelledElement } from "../../elements/shared/base.ts";
import type { AllLabels } from "../../elements/shared/labels.ts";
import { register, upgrade } from "../../elements/shared/register.ts";
import { createLabeller } from "./labeller.ts";

export interface ElementProps extends HTMLAttributes<HTMLElement> {
  /** The texts to show in place of the English ones. */
  labels?: Partial<AllLabels>;
}

/**
 * Renders one of our elements. `update` sets its properties after each render, and may return a clean-up. They cannot be
 * props: React 18 would make attributes of them, and hydration sets none.
 */
export function useLabelledElement<Custom extends LabelledElement>(
  tag: string,
  definition: new () => Custom,
  { labels, className, ...attributes }: ElementProps,
  update: (element: Custom) => (() => void) | undefined,
): ReactElement {
  const [label] = useState(createLabeller);
  let cleanUp: (() => void) | undefined;

  /** Each render has its own. React calls it with the element, and with null before the next one's turn. */
  function ref(element: Custom | null): void {
    if (element) {
      // Each registers its own element, so that a bundle with one of them lacks the other.
      register(tag, definition);
      upgrade(element);
      label(element, labels ?? {});
      cleanUp = update(element);
    } else cleanUp?.();
  }

  // React 18 does not translate `className` for a custom element.
  return createElement(tag, { ...attributes, class: className, ref });
}

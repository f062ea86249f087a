import { createElement, type HTMLAttributes, type ReactElement, type RefObject, useRef, useState } from "react";
import type { Labels } from "../../elements/index.ts";
import type { LabelledElement } from "../../elements/shared/base.ts";
import { register, upgrade } from "../../elements/shared/register.ts";
import { useCommitEffect } from "./commit-effect.ts";
import { createLabeller } from "./labeller.ts";

export interface ElementProps extends HTMLAttributes<HTMLElement> {
  /** The texts to show in place of the English ones. */
  labels?: Partial<Labels>;
}

/** Properties are set in effects: React 18 would make attributes of them, and hydration sets none. */
export function useLabelledElement<Custom extends LabelledElement>(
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

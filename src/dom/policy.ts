export interface Policy {
  preventDefault: boolean;
  stopPropagation: boolean;
  stopImmediatePropagation: boolean;
}

/** Decides each of the three, before a handler can change what they depend on. */
export function judgePolicy<Rule>(rules: { [_ in keyof Policy]?: Rule }, holds: (rule?: Rule) => boolean): Policy {
  return {
    preventDefault: holds(rules.preventDefault),
    stopPropagation: holds(rules.stopPropagation),
    stopImmediatePropagation: holds(rules.stopImmediatePropagation),
  };
}

/** Returns whether the rest of the merged listener must stand down. */
export function applyPolicy(policy: Policy, event: Event): boolean {
  if (policy.preventDefault) event.preventDefault();
  if (policy.stopPropagation) event.stopPropagation();
  if (policy.stopImmediatePropagation) event.stopImmediatePropagation();
  return policy.stopImmediatePropagation;
}

// How a command's key fares in the text fields and editors where the command applies.
import { canBeActiveGiven } from "../../check/conditions.ts";
import { attempt } from "../../dom/attempt.ts";
import { isPageWide, matches } from "../../dom/tree.ts";
import { supposePress } from "../../inspect/suppose.ts";
import type { Binding } from "../../keymap/keymap.ts";
import { PLATFORM } from "../../keys/platform.ts";
import type { Press } from "../../keys/press.ts";
import { isTextField, keeperOf } from "../../page/controls.ts";
import { allRouters } from "../../registry/routers.ts";

const FOCUSABLE = "input,textarea,select,[contenteditable],[role=textbox],[tabindex]";

const NO_FIELD = { inputFocus: false, "target.isContentEditable": false };

export function elementsMatching(selector: string | undefined): Element[] {
  return selector ? (attempt(() => [...document.querySelectorAll(selector)]) ?? []) : [];
}

/** The elements that its selectors match, and those that its keymap is bound on. */
function homesOf(binding: Binding): { selected: Element[]; targets: Element[] } {
  const routers = allRouters().filter(({ layers }) =>
    [...layers].some(({ keymap }) => keymap.bindings.includes(binding)),
  );
  return {
    selected: elementsMatching(binding.within ?? binding.scopeWithin),
    targets: routers.flatMap(({ target }) =>
      isPageWide(target) || matches(target, "html,body") ? [] : (target as Element),
    ),
  };
}

/** Whether it would take a character from somebody who is typing. */
export function runsInFields(binding: Binding): boolean {
  if (!canBeActiveGiven(binding, PLATFORM, { inputFocus: true })) return false;
  const { selected, targets } = homesOf(binding);
  return binding.inControls || [...selected, ...elementsMatching(binding.scopeWithin), ...targets].some(isTextField);
}

/** Whether it applies only where there is a field, and each of those fields would keep this press from it. */
export function isKeptByFields(binding: Binding, press: Press): boolean {
  if (runsInFields(binding)) return false;
  const { selected, targets } = homesOf(binding);
  const needsField = !canBeActiveGiven(binding, PLATFORM, NO_FIELD);
  // An editor's toolbar does not count, since nobody works with the focus there.
  const places = (selected.length ? selected : targets)
    .flatMap((home) => [home, ...home.querySelectorAll(FOCUSABLE)])
    .filter((each) => matches(each, FOCUSABLE) && !matches(each, "button,[role=button],[role=toolbar] *"));
  const fields = places.filter(isTextField);
  // A wrapper that only a script can focus, as an editor's scroller, does not either.
  const hasOtherPlace = places.some((each) => !isTextField(each) && (each as HTMLElement).tabIndex >= 0);
  if (!needsField && (hasOtherPlace || !fields.length)) return false;

  return (fields.length ? fields : [document.createElement("textarea")]).every((field) =>
    keeperOf([field], 2, supposePress(press, field).steps[0]?.readings ?? []),
  );
}

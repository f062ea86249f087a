import { type Listed, listAt, listPointerElsewhere } from "../../inspect/list.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import { groupBy } from "../../keymap/group-by.ts";
import { type Binding, byOrderGiven, type Key } from "../../keymap/keymap.ts";
import { PLATFORM, type Platform } from "../../keys/platform.ts";
import type { Condition } from "../../when/expression.ts";
import { create } from "../shared/dom.ts";
import { nameOf, type Row } from "../shared/grouped-list.ts";
import { keysAsCaps } from "../shared/keycaps.ts";
import type { AllLabels } from "../shared/labels.ts";

export interface Shortcut {
  binding: Binding;
  key: Key;
  isActive: boolean;
}

const PLATFORMS_BY_NAME: Record<string, Platform> = { isMac: "mac", isWindows: "win", isLinux: "linux" };

/** What works with focus on this element, and what only a condition or a control stands in the way of. */
export function shortcutsAt(place: Element): Shortcut[] {
  return inAppsOrder([...listAt(place), ...listPointerElsewhere(place)]).flatMap(
    ({ match: { binding, key, outcome }, status }) => {
      const { description, scope, when } = binding;
      const command = binding.command || binding.release;
      // `bindKeys` names a command after its key, which explains nothing.
      if (!description && (!command || command === key.text)) return [];
      const isActive = status === "active";
      const isAtHand =
        (outcome === "condition" || outcome === "control") &&
        [scope, when].every((each) => onThisPlatform(each) !== false);
      return isActive || isAtHand ? { binding, key, isActive } : [];
    },
  );
}

/** A key that a person gave comes last in its keymap, so that it wins. It is listed where the app wrote its command. */
function inAppsOrder(listed: readonly Listed[]): Listed[] {
  return [...groupBy(listed, ({ match }) => match.layer)].flatMap(([{ keymap }, ofLayer]) => {
    if (ofLayer.every(({ match }) => match.key.order === undefined)) return ofLayer;
    const { bindings } = keymap;
    const places = new Map(bindings.map((binding, index) => [binding, index]));
    const byAction = groupBy(bindings, actionId);
    const placeOf = ({ match: { binding, key } }: Listed): number =>
      places.get((key.order !== undefined && byAction.get(actionId(binding))?.[0]) || binding) ?? 0;
    return ofLayer.sort((a, b) => placeOf(a) - placeOf(b));
  });
}

/** Whether a condition holds, if the platform alone settles that. */
function onThisPlatform(condition: Condition): boolean | undefined {
  if (typeof condition === "boolean") return condition;
  if (typeof condition === "string")
    return Object.hasOwn(PLATFORMS_BY_NAME, condition) ? PLATFORMS_BY_NAME[condition] === PLATFORM : undefined;
  if (typeof condition === "function") return undefined;
  if (condition[0] === "!") {
    const inner = onThisPlatform(condition[1]);
    return inner === undefined ? undefined : !inner;
  }
  if (condition[0] !== "&&" && condition[0] !== "||") return undefined;
  const [decisive, parts] = [condition[0] === "||", condition[1].map(onThisPlatform)];
  return parts.includes(decisive) ? decisive : parts.includes(undefined) ? undefined : !decisive;
}

/** One row for each thing that can be done, with all its keys. */
export function rowsOf(shortcuts: readonly Shortcut[], labels: AllLabels): Row[] {
  const byRow = groupBy(shortcuts, ({ binding }) => JSON.stringify([binding.group, nameOf(binding, labels)]));
  return [...byRow.values()].map((alike) => {
    const [{ binding }] = alike;
    const name = nameOf(binding, labels);
    const keys = alike
      .map(({ key }) => key)
      .sort(byOrderGiven)
      .map(({ text }) => text);
    const isActive = alike.some((each) => each.isActive);
    const element = create(
      "li",
      { part: isActive ? "row" : "row inactive" },
      create("span", { part: "name" }, name),
      isActive ? "" : create("span", { class: "unseen" }, labels.inactive),
      create("span", { part: "keys" }, keysAsCaps(keys, labels)),
    );
    return { name, group: binding.group, keys, element };
  });
}

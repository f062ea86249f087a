// What stood in a binding's way, in words. It must be asked before a handler changes the page.

import { type Cache, holds, readerFor } from "../../dispatch/conditions.ts";
import type { Situation } from "../../dispatch/keystroke.ts";
import { keeperFrom } from "../../dispatch/obstacles.ts";
import type { Match } from "../../dispatch/resolve.ts";
import { isPointerKey } from "../../keys/pointer.ts";
import type { Layer } from "../../registry/layer.ts";
import { evaluate } from "../../when/evaluate.ts";
import type { Condition } from "../../when/expression.ts";
import { writeConditions } from "../../when/write.ts";
import { isSecretValue } from "./hiding.ts";
import { nameOfTarget, nameOfValue } from "./names.ts";

export function describeObstacle(match: Match, situation: Situation): string | undefined {
  const { layer, binding, outcome } = match;
  if (outcome === "within")
    return `${isPointerKey(match.key) ? "the pointer" : "focus"} is not within ${[binding.scopeWithin, binding.within].filter(Boolean).join(" and ")}`;
  if (outcome === "control") {
    return `${nameOfTarget(keeperFrom(match, situation) ?? situation.path[0])} keeps this key; inControls would take it`;
  }
  if (outcome !== "condition") return undefined;

  const cache = { situation };
  const failed = [binding.scope, binding.when].find((condition) => !holds(condition, layer, cache)) ?? binding.when;
  // That `open` is false need not be said twice.
  const news = [...valuesReadBy(failed, layer, cache)].filter(([name, value]) => name !== failed || value !== false);
  const values = news.map(
    ([name, value]) => `${name} is ${isSecretValue(name, value, situation.path[0]) ? "hidden" : nameOfValue(value)}`,
  );
  return `its condition ${writeConditions([failed])} is false${values.length ? `: ${values.join(", ")}` : ""}`;
}

function valuesReadBy(condition: Condition, layer: Layer, cache: Cache): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const note = (name: string, value: unknown): unknown => values.set(name, value).get(name);
  try {
    const read = readerFor(layer, cache);
    if (typeof condition !== "function") evaluate(condition, (name) => note(name, read(name)));
    else {
      const context = cache.contexts?.get(layer) as object;
      const get = (_: object, name: string | symbol): unknown => {
        const value = Reflect.get(context, name);
        return typeof value === "function" ? value.bind(context) : note(String(name), value);
      };
      condition(new Proxy({}, { get }), cache.situation.event);
    }
  } catch {
    // The engine has reported it.
  }
  return values;
}

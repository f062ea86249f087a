import type { AllLabels } from "../../elements/shared/labels.ts";
import { isAlike } from "../alike.ts";

type Texts = Partial<AllLabels>;

/**
 * Setting an element's labels draws it anew, which ends a search or a recording, and labels are often written
 * inline. The returned function sets them only when some text would differ.
 */
export function createLabeller(): (element: { labels: Texts }, labels: Texts) => void {
  let latest: Texts = {};
  /** For each text that a function has given, whether it still would. */
  const answers = new Map<string, () => boolean>();

  function follow(name: string): (...args: unknown[]) => string {
    return (...args) => {
      const ask = (): string => Reflect.get(latest, name)(...args);
      const text = ask();
      answers.set(JSON.stringify([name, args]), () => ask() === text);
      return text;
    };
  }

  return (element, labels) => {
    const before = latest;
    latest = labels;
    if (isAlike(before, labels) && [...answers.values()].every((stillHolds) => stillHolds())) return;
    answers.clear();
    const entries = Object.entries(labels).map(([name, text]) => [
      name,
      typeof text === "function" ? follow(name) : text,
    ]);
    element.labels = Object.fromEntries(entries);
  };
}

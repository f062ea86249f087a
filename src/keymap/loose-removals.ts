// A removal in a file follows VS Code. Its key may be the start of a sequence, or another name for the same key of
// a US keyboard, and its `when` takes every binding whose own condition includes it.
import { onUsKeyboard } from "../keys/typing.ts";
import type { Condition } from "../when/expression.ts";
import { conditionFingerprint, fingerprint } from "./fingerprint.ts";
import type { Binding, Removal } from "./keymap.ts";
import { ANY, exactRemover, filterKeys, keyId, type Remover } from "./removals.ts";

/** The way to a node spells out a command, its `args`, and the sorted parts of a condition. */
interface Node {
  /** The keys that go. */
  taken: Set<string>;
  next: Map<string, Node>;
}

/** Applies each removal by its own rule: the loose one if it comes from a file. */
export function mixedRemover(): Remover {
  const [exact, loose] = [exactRemover(), looseRemover()];
  return {
    add: (removal) => (removal.loose ? loose : exact).add(removal),
    keysLeft(binding) {
      const keys = exact.keysLeft(binding);
      return loose.keysLeft(keys ? { ...binding, keys } : binding) ?? keys;
    },
  };
}

function looseRemover(): Remover {
  const root = createNode();

  function add({ command, args, when = true, keys }: Removal): void {
    const ids = keys?.flatMap(({ presses, platforms }) =>
      platforms.map((platform) => keyId({ presses: presses.map(onUsKeyboard) }, platform)),
    );
    for (const way of new Set([when, ...operandsOf("||", when)])) {
      const { taken } = [command, args === undefined ? ANY : fingerprint(args), ...partsOf([way])].reduce(
        childOf,
        root,
      );
      for (const id of ids ?? [ANY]) taken.add(id);
    }
  }

  function keysLeft({ command = "", args, scope, when, keys }: Binding): ReturnType<Remover["keysLeft"]> {
    const starts = [ANY, fingerprint(args)].flatMap((each) => root.next.get(command)?.next.get(each) ?? []);
    if (!starts.length) return undefined;
    const takenUnder = (way: Condition): Set<string>[] =>
      starts.flatMap((start) => takenAlong(start, partsOf([scope, way])));
    const asWhole = takenUnder(when);
    const byAlternative = operandsOf("||", when).map(takenUnder);
    if (!asWhole.length && byAlternative.some((sets) => !sets.length)) return undefined;

    return filterKeys(keys, ({ presses }, platform) => {
      const steps = presses.map(onUsKeyboard);
      const ids = [ANY, ...steps.map((_, index) => keyId({ presses: steps.slice(0, index + 1) }, platform))];
      const isIn = (sets: Set<string>[]): boolean => sets.some((taken) => ids.some((id) => taken.has(id)));
      return !isIn(asWhole) && !byAlternative.every(isIn);
    });
  }

  return { add, keysLeft };
}

function createNode(): Node {
  return { taken: new Set(), next: new Map() };
}

function childOf({ next }: Node, name: string): Node {
  if (!next.has(name)) next.set(name, createNode());
  return next.get(name) as Node;
}

/** What is taken by the removals whose condition has no other parts than these. */
function takenAlong(start: Node, parts: readonly string[]): Set<string>[] {
  const nodes = [start];
  for (const part of parts) {
    for (const node of nodes.flatMap(({ next }) => next.get(part) ?? [])) nodes.push(node);
  }
  return nodes.map(({ taken }) => taken).filter(({ size }) => size);
}

function partsOf(conditions: readonly Condition[]): string[] {
  const parts = conditions.flatMap((condition) => operandsOf("&&", condition)).filter((part) => part !== true);
  return [...new Set(parts.map(conditionFingerprint))].sort();
}

function operandsOf(operator: "&&" | "||", condition: Condition): Condition[] {
  if (typeof condition !== "object" || condition[0] !== operator) return [condition];
  return (condition[1] as Condition[]).flatMap((operand) => operandsOf(operator, operand));
}

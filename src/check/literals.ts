// Cheap facts about conditions, which spare most pairs of bindings a search.
import { conditionFingerprint } from "../keymap/fingerprint.ts";
import type { Binding } from "../keymap/keymap.ts";
import type { Condition } from "../when/expression.ts";

/** A smallest part of a condition, with its sign. */
export interface Literal {
  name: string;
  id: string;
  /** How it uses its name. Literals of one kind on one name can all be false at once, unless that is "other". */
  kind: "truthy" | "falsy" | "equal" | "other";
  /** The condition cannot hold without it. */
  isRequired: boolean;
}

const known = new WeakMap<Binding, Literal[]>();

export function literalsOf(binding: Binding): readonly Literal[] {
  if (!known.has(binding))
    known.set(
      binding,
      [binding.scope, binding.when].flatMap((each) => collect(each, true, true)),
    );
  return known.get(binding) as Literal[];
}

function collect(condition: Condition, holds: boolean, isRequired: boolean): Literal[] {
  if (typeof condition === "boolean") return [];
  if (typeof condition === "object") {
    if (condition[0] === "!") return collect(condition[1], !holds, isRequired);
    if (typeof condition[1] === "object") {
      const needsAll = (condition[0] === "&&") === holds;
      return condition[1].flatMap((part) => collect(part, holds, isRequired && needsAll));
    }
  }
  const id = `${holds} ${conditionFingerprint(condition)}`;
  if (typeof condition === "object") {
    return [
      {
        name: conditionFingerprint(condition[1] as string),
        id,
        kind: holds && condition[0] === "==" ? "equal" : "other",
        isRequired,
      },
    ];
  }
  // The platform is given, and cannot be chosen to suit.
  const isGiven = typeof condition === "string" && /^is(Mac|Windows|Linux)$/.test(condition);
  return [
    { name: conditionFingerprint(condition), id, kind: isGiven ? "other" : holds ? "truthy" : "falsy", isRequired },
  ];
}

/** For two conditions that can each hold: whether both can at once, where that is plain to see. */
export function plainlyCompatible(a: Binding, b: Binding): boolean | undefined {
  const [ours, theirs] = [literalsOf(a), literalsOf(b)];
  let isPlain = true;
  for (const one of ours) {
    for (const other of theirs) {
      if (one.name !== other.name) continue;
      if (one.isRequired && other.isRequired && excludes(one, other)) return false;
      // A shared literal can be made true for both. Anything else takes a search.
      isPlain &&= one.id === other.id && one.kind !== "other";
    }
  }
  return isPlain || undefined;
}

function excludes(a: Literal, b: Literal): boolean {
  if (a.kind === "equal") return b.kind === "equal" && a.id !== b.id;
  return (a.kind === "truthy" && b.kind === "falsy") || (a.kind === "falsy" && b.kind === "truthy");
}

import { evaluate } from "./evaluate.ts";
import type { Comparison, Condition, ConditionFunction } from "./expression.ts";

/** A part of a condition that has no smaller parts. */
type Atom = string | Comparison | ConditionFunction;

/** A condition with its negations pushed down to the atoms. */
type Formula = boolean | Claim | { all: boolean; parts: Formula[] };

interface Claim {
  id: unknown;
  atom: Atom;
  holds: boolean;
}

/** The search is exponential at worst, so it gives up after this many guesses. */
const MAX_GUESSES = 2000;

/**
 * Whether some state makes all of `wanted` true and all of `unwanted` false, given the names whose value
 * is `known`. Undefined if that is too hard to tell.
 */
export function canHold(
  wanted: readonly Condition[],
  unwanted: readonly (readonly Condition[])[],
  known: Record<string, boolean>,
): boolean | undefined {
  let guesses = 0;

  function search(formula: Formula, claims: readonly Claim[]): boolean | undefined {
    if (typeof formula === "boolean") return formula;
    if (++guesses > MAX_GUESSES) return undefined;
    const first = nextClaim(formula);
    for (const claim of [first, { ...first, holds: !first.holds }]) {
      const found = isConsistent(claim, claims) && search(assume(formula, claim), [...claims, claim]);
      if (found !== false) return found;
    }
    return false;
  }

  const toParts = (conditions: readonly Condition[], holds: boolean): Formula[] =>
    conditions.map((condition) => toFormula(condition, holds));
  return search(
    join(true, [
      ...Object.entries(known).map(([name, holds]) => toFormula(name, holds)),
      ...toParts(wanted, true),
      ...unwanted.map((conditions) => join(false, toParts(conditions, false))),
    ]),
    [],
  );
}

function toFormula(condition: Condition, holds: boolean): Formula {
  if (typeof condition === "boolean") return condition === holds;
  if (typeof condition !== "object") return { id: condition, atom: condition, holds };
  switch (condition[0]) {
    case "!":
      return toFormula(condition[1], !holds);
    case "&&":
    case "||":
      return join(
        (condition[0] === "&&") === holds,
        condition[1].map((part) => toFormula(part, holds)),
      );
    default:
      return { id: JSON.stringify(condition), atom: condition, holds };
  }
}

/** All of the parts, or any of them, with constants folded away. */
function join(all: boolean, parts: readonly Formula[]): Formula {
  if (parts.includes(!all)) return !all;
  const rest = parts.flatMap((part) => {
    if (typeof part === "boolean") return [];
    return "all" in part && part.all === all ? part.parts : part;
  });
  return rest.length > 1 ? { all, parts: rest } : (rest[0] ?? all);
}

function assume(formula: Formula, claim: Claim): Formula {
  if (typeof formula === "boolean") return formula;
  if ("atom" in formula) return formula.id === claim.id ? formula.holds === claim.holds : formula;
  return join(
    formula.all,
    formula.parts.map((part) => assume(part, claim)),
  );
}

/** A claim that stands alone is forced, so trying it first spares guesses. */
function nextClaim(formula: Exclude<Formula, boolean>): Claim {
  if ("atom" in formula) return formula;
  const parts = formula.parts as (typeof formula | Claim)[];
  return nextClaim(parts.find((part) => "atom" in part) ?? (parts[0] as Claim));
}

function nameIn(atom: Atom): unknown {
  return typeof atom === "object" ? atom[1] : atom;
}

/** Whether one value meets every claim on a name: `mode == a` rules out `mode == b`, and `n < 1` rules out `n > 2`. */
function isConsistent(claim: Claim, earlier: readonly Claim[]): boolean {
  const claims = [claim, ...earlier.filter(({ atom }) => nameIn(atom) === nameIn(claim.atom))];
  if (claims.length === 1) return true;

  // A pattern can be judged only once the value is pinned, and a collection or a function never.
  const isPinned = claims.some(({ atom, holds }) => holds && typeof atom === "object" && atom[0] === "==");
  const judged = claims.filter(
    ({ atom }) =>
      typeof atom === "string" || (typeof atom === "object" && atom[0] !== "in" && (isPinned || atom[0] !== "=~")),
  );
  const literals = judged.flatMap(({ atom }) => (typeof atom === "object" ? atom[2] : []));
  const numbers = literals.map(parseFloat).flatMap((number) => [number, number - 1e-6, number + 1e-6]);
  return [undefined, false, true, 0, ...literals, ...numbers, ...numbers.map((number) => `${number}\0`)].some((value) =>
    judged.every(({ atom, holds }) => evaluate(atom as Comparison, () => value) === holds),
  );
}

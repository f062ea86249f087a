type Fields = Record<string, unknown>;

/**
 * Whether two values hold the same data, as one that is written inline does from render to render. Any two functions
 * count as alike. `compared` has the pairs that are being compared, because data may refer to itself.
 */
export function isAlike(a: unknown, b: unknown, compared?: Map<unknown, unknown>): boolean {
  if (Object.is(a, b) || (typeof a === "function" && typeof b === "function")) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof EventTarget || (a.$$typeof && !isSameComponent(a.type ?? a, b.type ?? b))) return false;
  if (compared?.get(a) === b) return true;

  const [ours, theirs] = [contentOf(a), contentOf(b)];
  const [names, others] = [Object.keys(ours), Object.keys(theirs)];
  const next = (compared ?? new Map()).set(a, b);
  // Order counts, because the later of two keys wins.
  return (
    names.length === others.length &&
    names.every((name, index) => name === others[index] && isAlike(ours[name], theirs[name], next))
  );
}

function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null;
}

/** One that is declared inside another is a new function each time. */
function isSameComponent(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "function" && typeof b === "function" && a.name === b.name && `${a}` === `${b}`);
}

function contentOf(value: Fields): Fields {
  const prototype = Object.getPrototypeOf(value);
  // A React element also notes who made it and when, which differs in each render.
  if (value.$$typeof) return { key: value.key, props: value.props };
  if (prototype === Object.prototype || prototype === Array.prototype || !prototype) return value;
  // A Map has its content in its items, and a URL or a Date in its text.
  return { ...value, "[items]": Symbol.iterator in value ? [...(value as Fields & Iterable<unknown>)] : `${value}` };
}

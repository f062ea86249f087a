const MAX_DEPTH = 8;

/** Whether two values hold the same plain data. Any two functions count as alike. */
export function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b) || (typeof a === "function" && typeof b === "function")) return true;
  if (!isPlain(a) || !isPlain(b) || depth > MAX_DEPTH) return false;
  const [names, others] = [Object.keys(a), Object.keys(b)];
  // Order counts, because the later of two keys wins.
  return (
    names.length === others.length &&
    names.every((name, index) => name === others[index] && isAlike(a[name], b[name], depth + 1))
  );
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}

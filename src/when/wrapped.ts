// A function or a ref is true whatever it holds, so a condition that reads one does not do what its author meant.

const warned = new Set<string>();

/** Warns once for each name. */
export function warnIfWrapped(name: string, value: unknown): void {
  const unwrapping = unwrappingOf(value);
  if (!unwrapping || warned.has(name)) return;
  warned.add(name);
  const kind = unwrapping === "()" ? "function" : "ref";
  const field = /^\w+$/.test(name) ? name : `"${name}"`;
  const advice = `context: () => ({ ${field}: ${name}${unwrapping} })`;
  console.warn(
    `keyfold: "${name}" is a ${kind}, so it is always true; for its value write ${advice}, or for its presence !!${name}`,
  );
}

/** What to write after a name to get at the value inside, if it has one inside. */
function unwrappingOf(value: unknown): string | undefined {
  if (typeof value === "function") return "()";
  if (typeof value !== "object" || !value) return undefined;
  try {
    // Vue marks its refs, and a Preact signal can be peeked at. A React ref has nothing but its `current`.
    if ("__v_isRef" in value || ("peek" in value && "value" in value)) return ".value";
    return "current" in value && Object.keys(value).length === 1 ? ".current" : undefined;
  } catch {
    // It is a window of another origin, or a revoked proxy.
    return undefined;
  }
}

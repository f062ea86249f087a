export interface KeymapIssue {
  message: string;
  /** Where in the keymap, as in `bindings[3].key`. Empty for the keymap as a whole. */
  path: string;
  /** Counted from 1. Present when the keymap came from text. */
  line?: number;
  column?: number;
}

/**
 * Everything that is wrong with a keymap.
 *
 * @example
 * try {
 *   parseKeymap(text);
 * } catch (error) {
 *   if (error instanceof KeymapError) error.issues.forEach(showInEditor);
 * }
 */
export class KeymapError extends Error {
  override name = "KeymapError";
  declare readonly issues: KeymapIssue[];

  constructor(issues: KeymapIssue[], file = "keymap") {
    super(
      issues
        .map(
          ({ message, path, line, column }) =>
            `${file}${line ? `:${line}:${column}` : ""}: ${path && `${path}: `}${message}`,
        )
        .join("\n"),
    );
    this.issues = issues;
  }
}

export type Report = (path: string, message: string) => void;

/** Runs `work`, and throws everything that it reported as one error. */
export function orThrow<Result>(work: (report: Report) => Result): Result {
  const issues: KeymapIssue[] = [];
  const result = work((path, message) => issues.push({ message, path }));
  if (issues.length) throw new KeymapError(issues);
  return result;
}

export function pathTo(parent: string, child: string | number): string {
  if (typeof child === "number" || /\W/.test(child)) return `${parent}[${JSON.stringify(child)}]`;
  return parent ? `${parent}.${child}` : child;
}

/** Offending text, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > 100 ? `${text.slice(0, 100)}…` : text}"`;
}

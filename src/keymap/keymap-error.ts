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

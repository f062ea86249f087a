import { KeymapError, type KeymapIssue } from "./keymap-error.ts";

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

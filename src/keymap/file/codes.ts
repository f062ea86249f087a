/** The code of each warning of the checker. Keymaps name them under `allow`, so none can be renamed. */
export const CODES = [
  "shadowed",
  "delayed",
  "never-true",
  "reserved",
  "altgr",
  "mac-editing",
  "lone-modifier",
  "spelling",
  "unpressable",
  "one-chord",
  "stray-field",
  "blank-key",
  "unknown-code",
] as const;

export type Code = (typeof CODES)[number];

export function allows({ allow }: { allow?: unknown }, code: Code): boolean {
  return Array.isArray(allow) && allow.includes(code);
}

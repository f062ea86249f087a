/** The path before `?keymap`, if the specifier has that. */
export function keymapPathIn(specifier: string): string | undefined {
  const [path, query] = specifier.split("?");
  return new URLSearchParams(query).has("keymap") ? path : undefined;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?($|[/?])/.test(specifier);
}

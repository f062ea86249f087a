const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };

/** The slips that can be told without a browser, which has the last word at `bind`. */
export function isMalformedSelector(selector: string): boolean {
  const bare = selector
    .replace(/\\./gs, "x")
    .replace(/"[^"]*"|'[^']*'/g, "x")
    .trim();
  const open: string[] = [];
  for (const character of bare) {
    const closer = CLOSERS[character];
    if (closer) open.push(closer);
    else if (")]".includes(character) && open.pop() !== character) return true;
  }
  return open.length > 0 || /^$|^[>+~,]|[>+~,:]$|["'{};]|[.#](?![a-z_\-\P{ASCII}])|,\s?,|>\s?>/iu.test(bare);
}

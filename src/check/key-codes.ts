// The `keyCode` that Chromium gives each key. It decides what a shifted symbol stands for.
import { keyOfKeyCode, usKeyAt } from "../keys/us-layout.ts";
import { CODES, DEAD, LAYOUT_TABLES, type LayoutTable } from "./layout-tables.ts";

/** Where the keystrokes that were recorded on Linux show another code than the rule gives. */
const RECORDED: Record<string, Record<string, number>> = {
  jp: { Backslash: 220, BracketRight: 221, Quote: 186 },
  ru: { IntlBackslash: 191 },
  tr: { Backquote: 222, Minus: 189, KeyI: 186, BracketLeft: 221, Quote: 73, Comma: 188, Period: 190, Slash: 191 },
};

/** One for each of CODES. Only the tables for Windows state them. */
export function keyCodesOf(table: LayoutTable): number[] {
  if (table.keyCodes) return table.keyCodes.split(" ").map(Number);
  // On Linux, Chromium gives a key the code that Windows has for it, and a dead key that of its position.
  const twin = LAYOUT_TABLES.find(
    ({ platform, layout }) => table.platform === "linux" && platform === "win" && layout === table.layout,
  );
  const onWindows = twin ? keyCodesOf(twin) : [];
  const onLinux: Record<string, number> =
    table.platform === "linux" ? { IntlBackslash: 220, ...RECORDED[table.layout] } : {};
  return CODES.map((code, at) => {
    const typed = table.levels[0]?.[at];
    if (code.startsWith("Digit")) return code.charCodeAt(5);
    return (
      onLinux[code] ??
      (typed === DEAD ? undefined : onWindows[at]) ??
      usKeyCodeOf(typed) ??
      usKeyCodeOf(usKeyAt(code)) ??
      0
    );
  });
}

/** From the top, because Firefox has lower numbers for some. */
function usKeyCodeOf(character: string | undefined): number | undefined {
  for (let keyCode = 222; character && keyCode >= 65; keyCode--)
    if (keyOfKeyCode(keyCode) === character) return keyCode;
  return undefined;
}

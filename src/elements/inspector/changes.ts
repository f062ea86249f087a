// A key that the app has, and that does not run because of what the person did in the settings.
import type { Keystroke } from "../../dispatch/keystroke.ts";
import { actionId } from "../../keymap/fingerprint.ts";
import { type Binding, byOrderGiven, type Key } from "../../keymap/keymap.ts";
import { type Press, rankOf } from "../../keys/press.ts";
import { nameOfBinding } from "./names.ts";

export function changesTo({ routers, readings }: Keystroke): string[] {
  const isPressed = ({ presses }: Key): boolean => rankOf(presses[0] as Press, readings) < Infinity;

  function explain(binding: Binding, all: readonly Binding[]): string | undefined {
    const off = binding.keysOff?.find(isPressed);
    if (off) return `${off.text} is switched off, because the person has turned single-character shortcuts off`;
    const taken = binding.keysTaken?.find(isPressed);
    if (!taken) return undefined;
    const siblings = all.filter((each) => actionId(each) === actionId(binding));
    const keys = siblings.flatMap(({ keys, keysOff = [] }) => [...keys, ...keysOff]).sort(byOrderGiven);
    if (keys.some(({ text }) => text === taken.text)) return undefined;
    const texts = [...new Set(keys.map(({ text }) => text))];
    return `the person has ${texts.length ? `changed its keys from ${taken.text} to ${texts.join(", ")}` : `removed its key ${taken.text}`}`;
  }

  const lines = routers.flatMap(({ layers }) =>
    [...layers].flatMap(({ keymap: { bindings } }) =>
      bindings.flatMap((binding) => {
        const cause = explain(binding, bindings);
        return cause ? `${nameOfBinding({ binding })}: ${cause}` : [];
      }),
    ),
  );
  return [...new Set(lines)];
}

// What the person's keyboard shows on each key, where the browser tells.
import type { Layout } from "../../keys/labels.ts";

type Keyboard = { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };

let known: ReadonlyMap<string, string> = new Map();

/** It is another object only when the layout has changed. */
export function knownLayout(): Layout {
  return known;
}

/** Asks again, since layouts can be switched, and calls back if it is not what it was. */
export async function refreshLayout(onChange: () => void): Promise<void> {
  const before = known;
  const { keyboard } = navigator as { keyboard?: Keyboard };
  // A frame may not be allowed to ask.
  const latest = (await keyboard?.getLayoutMap?.().catch(() => undefined)) ?? known;
  if (`${[...latest]}` !== `${[...known]}`) known = latest;
  if (known !== before) onChange();
}

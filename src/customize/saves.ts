// How a user keymap learns that another has saved.
import { listen, together } from "../dom/listener.ts";

type Listener = (event?: Event) => void;

/** A tab hears no storage event for its own writes, so its user keymaps tell each other. */
const inThisTab = new Set<Listener>();

/** Calls the listener whenever the storage may have changed. Returns a function that stops it. */
export function watchSaves(listener: Listener): () => void {
  // A page in the back-forward cache hears no storage events.
  const types = globalThis.window ? ["storage", "pageshow"] : [];
  const stops = types.map((type) => listen(window, type, { handle: listener, passive: true }));
  inThisTab.add(listener);
  return together([...stops, () => inThisTab.delete(listener)]);
}

export function announceSave(except?: Listener): void {
  for (const listener of [...inThisTab]) if (listener !== except) listener();
}

// The help and the settings that are in the page. The inspector keeps clear of them.

const shown = new Set<Element>();
const watchers = new Set<() => void>();

/** Returns a function that undoes it. */
export function noteShown(element: Element): () => void {
  shown.add(element);
  for (const watcher of watchers) watcher();
  return () => void shown.delete(element);
}

export function elementsShown(): Element[] {
  return [...shown];
}

/** Calls back when another comes. Returns a function that stops it. */
export function watchShown(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** A window that shows another origin, which throws at nearly every touch. */
export function isOutOfReach(target: unknown): boolean {
  try {
    Reflect.get(Object(target), "nodeType");
    return false;
  } catch {
    return true;
  }
}

/** The window or the document of a frame or a popup. */
export function isOtherPage(target: EventTarget): boolean {
  if (target === globalThis || target === globalThis.document) return false;
  const page = (target as Window).document ?? target;
  // In a sandbox, the global `document` is only a stand-in.
  const isOwn = page.documentElement === globalThis.document?.documentElement;
  return !isOwn && page.nodeType === 9 && !!page.defaultView;
}

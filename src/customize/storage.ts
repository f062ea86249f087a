export type KeymapStorage = Pick<Storage, "getItem" | "setItem">;

/** Throws where even naming localStorage is forbidden. A server has none, and Node 25 has one without methods. */
export function defaultStorage(): KeymapStorage | undefined {
  return typeof globalThis.localStorage?.getItem === "function" ? localStorage : undefined;
}

export function readItem(storage: KeymapStorage | undefined, key: string): string | null {
  return asText(storage?.getItem(key));
}

/** A storage that is of the wrong kind is the app's mistake. One that fails is reported later, when it is used. */
export function assertUsable(storage: KeymapStorage, key: string): void {
  let item: unknown;
  try {
    item = storage.getItem(key);
  } catch {
    return;
  }
  asText(item);
}

function asText(item: unknown = null): string | null {
  if (item === null || typeof item === "string") return item;
  const isPromise = typeof (item as Partial<Promise<unknown>>).then === "function";
  const cause = isPromise
    ? "a promise; load the changes first, and give a synchronous storage"
    : `a value of type ${typeof item}`;
  throw new TypeError(`keyfold: storage.getItem must return a string or null, but returned ${cause}`);
}

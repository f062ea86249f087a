import type { createJiti } from "jiti";

export type CreateJiti = typeof createJiti;

/** Undefined if it is not installed. jiti 1, which another package may have brought, has no `createJiti`. */
export async function findJiti(): Promise<CreateJiti | undefined> {
  const jiti = await import("jiti").catch(() => undefined);
  return jiti?.createJiti;
}

/** Puts off a slow question until it is asked, and keeps the answer. */
export function once(ask: () => boolean): () => boolean {
  let answer: boolean | undefined;
  return () => (answer ??= ask());
}

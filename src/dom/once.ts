/** Puts off a slow question until it is asked, and keeps the answer. */
export function once<Answer>(ask: () => Answer): () => Answer {
  let answer: Answer | undefined;
  return () => (answer ??= ask());
}

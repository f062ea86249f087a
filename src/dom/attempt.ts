/** Runs the app's code. What it throws reaches the page's error handler, and the engine carries on. */
export function attempt<Input, Result>(work: (input: Input) => Result, input?: Input): Result | undefined {
  try {
    return work(input as Input);
  } catch (error) {
    reportToPage(error);
    return undefined;
  }
}

export function reportToPage(error: unknown): void {
  // Simulated DOMs, such as jsdom, have no reportError.
  (globalThis.reportError ?? Promise.reject.bind(Promise))(error);
}

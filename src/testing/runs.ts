import type { Keystroke } from "../dispatch/keystroke.ts";
import { observe } from "../dispatch/observers.ts";
import type { Match } from "../dispatch/resolve.ts";

/** Calls back for each binding that takes a key, with the event that it took. Returns a function that stops it. */
export function watchRuns(listener: (match: Match, event: UIEvent) => void): () => void {
  const told = new WeakSet<Match>();

  function look({ matches, event, isRepeat }: Keystroke): void {
    for (const match of matches) {
      const hasRun = match.outcome === "taken" && !match.isPrefix && (match.binding.repeat || !isRepeat);
      if (!hasRun || told.has(match)) continue;
      told.add(match);
      listener(match, event);
    }
  }

  const observer = { onJudged() {}, onTurn: look, onLateRun: look, onWaitEnd() {} };
  return observe(observer);
}

// What became of a keystroke, in plain words.

import type { Keystroke } from "../../dispatch/keystroke.ts";
import type { Match } from "../../dispatch/resolve.ts";
import { followKeystrokes } from "../../inspect/follow.ts";
import { type Candidate, candidatesOf, REASONS, reportOn } from "../../inspect/report.ts";
import { isModifierKey } from "../../keys/modifiers.ts";
import { keysStartingWith } from "../../registry/key-index.ts";
import { allRouters } from "../../registry/routers.ts";
import { changesTo } from "./changes.ts";
import { isSecretKey, isTypedText } from "./hiding.ts";
import { nameOfBinding, nameOfTarget } from "./names.ts";
import { describeObstacle } from "./obstacles.ts";

/** It is text alone, and keeps no element alive. */
export interface Story {
  /** The same for a second story about one keystroke. */
  id: number;
  key: string;
  isRepeat: boolean;
  ran: boolean;
  headline: string;
  details: string[];
}

const obstacles = new WeakMap<Match, string | undefined>();
const secretKeys = new WeakSet<Keystroke>();

const HIDDEN = "•";

/** Returns a function that stops it. */
export function watchStories(listener: (story: Story) => void): () => void {
  return followKeystrokes({
    onJudged(keystroke) {
      // A handler may unmask the field, or move the focus.
      if (isSecretKey(keystroke)) secretKeys.add(keystroke);
      for (const match of keystroke.matches) obstacles.set(match, describeObstacle(match, keystroke));
    },
    onDone(keystroke, waitEnded) {
      // A modifier on its way down to a chord is no news.
      if (keystroke.matches.length || !isModifierKey(keystroke.event.key)) listener(storyOf(keystroke, waitEnded));
    },
  });
}

function storyOf(keystroke: Keystroke, waitEnded?: true): Story {
  const { isRepeat, path } = keystroke;
  const id = keystroke.start.serial;
  if (secretKeys.has(keystroke) || isSecretKey(keystroke)) {
    return {
      id,
      key: HIDDEN,
      isRepeat: true,
      ran: false,
      headline: `Hidden, because it may be a password: ${nameOfTarget(path[0])}`,
      details: [],
    };
  }
  const { readings, policy, waiting } = reportOn(keystroke, waitEnded);
  const candidates = candidatesOf(keystroke, waitEnded);
  const winners = candidates.filter(({ outcome }) => outcome === "won");
  const applied = Object.entries(policy).flatMap(([name, isApplied]) => (isApplied ? name : []));

  function headline(): string {
    if (winners.length) return `Ran ${winners.map(({ match }) => placed(match)).join(", and ")}`;
    if (waiting && !waitEnded) return `Waiting for ${[...new Set(waiting.next.map(({ key }) => key))].join(", ")}`;
    if (!readings.length) return "Nothing ran: the key belongs to an input method";
    return candidates.length ? "Nothing ran" : "Nothing ran: no binding around the focus has this key";
  }

  const losers = candidates.filter(({ outcome }) => outcome !== "won" && outcome !== "waiting");
  const details = [
    ...losers.map((each) => `${nameOfBinding(each.match)}: ${whyNot(each, candidates, keystroke)}`),
    ...(isTypedText(keystroke) ? [] : changesTo(keystroke)),
    ...(candidates.length ? [] : elsewhere(keystroke)),
    ...(applied.length ? [`Applied ${applied.join(" and ")}`] : []),
  ];
  const isHidden = isTypedText(keystroke);
  const key = isHidden ? HIDDEN : (readings[0] ?? "…");
  // A run of characters with nothing to explain is one story, so that not even its length shows.
  const isMoreText = isHidden && !details.length && !candidates.length;
  return { id, key, isRepeat: isRepeat || isMoreText, ran: winners.length > 0, headline: headline(), details };
}

function placed(match: Pick<Match, "layer" | "binding">): string {
  return `${nameOfBinding(match)} on ${nameOfTarget(match.layer.router.target)}`;
}

function whyNot({ match, outcome }: Candidate, all: readonly Candidate[], keystroke: Keystroke): string {
  const takers = all.map((each) => each.match).filter((each) => each.outcome === "taken");
  if (outcome === "shadowed") {
    const winner = takers.find(({ layer }) => layer.router === match.layer.router);
    if (winner) return `${placed(winner)} won`;
  }
  if (outcome === "stopped") {
    const stopper = takers.find(({ policy }) => policy?.stopPropagation || policy?.stopImmediatePropagation);
    return `${stopper ? `${placed(stopper)} won, and` : "other code"} stopped the event before it came to ${nameOfTarget(match.layer.router.target)}`;
  }
  if (outcome === "prevented")
    return "other code had already prevented the event; evenIfPrevented or capture would take it";
  return obstacles.get(match) ?? describeObstacle(match, keystroke) ?? REASONS[outcome];
}

const MAX_ELSEWHERE = 3;

function elsewhere({ readings, routers, path }: Keystroke): string[] {
  return allRouters()
    .flatMap((router) => (routers.includes(router) ? [] : keysStartingWith(router, readings)))
    .slice(0, MAX_ELSEWHERE)
    .map((key) => `${placed(key)} has it, but focus is on ${nameOfTarget(path[0])}`);
}

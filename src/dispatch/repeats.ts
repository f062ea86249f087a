// A repeat belongs to whatever took its press. What is kept of a press is plain data, because there is no
// key-up listener to forget it, and it must not keep an element alive.
import type { Reading } from "../keys/read.ts";
import { asksForRepeats } from "./conditions.ts";
import type { Keystroke } from "./keystroke.ts";
import type { Layer } from "./layer.ts";
import type { Match, Step } from "./resolve.ts";

/** What one key of one binding made of a press. */
interface Verdict {
  serial: number;
  path: string;
  key: string;
  command?: string;
  outcome: Match["outcome"];
}

interface LastPress {
  steps: readonly Step[];
  serial: number;
  /** The serial of its latest repeat. */
  latest: number;
  verdicts: Verdict[];
}

const lastPresses = new Map<string, LastPress>();

/** The keys whose last press was a later step of a sequence. */
const laterSteps = new Set<string | undefined>();

/** If so, its repeat may belong to a binding that starts with another key. */
export function wasLaterStep(readings: readonly Reading[]): boolean {
  return laterSteps.has(readings[0]?.key);
}

export function notePress({ keyId, steps, serial }: Keystroke): void {
  lastPresses.set(keyId, { steps, serial, latest: serial, verdicts: [] });
  const key = steps.at(-1)?.readings[0]?.key;
  if (steps.length > 1) laterSteps.add(key);
  else laterSteps.delete(key);
}

export function noteOutcomes({ keyId, matches, serial }: Keystroke): void {
  const press = lastPresses.get(keyId);
  // The key may have been pressed again while this keystroke was held back.
  if (!press || serial < press.serial) return;
  for (const match of matches) {
    const { layer, binding, key, outcome } = match;
    const known = verdictOn(match, press);
    if (known && outcome === "taken") known.outcome = outcome;
    if (known || !layer.bound) continue;
    press.verdicts.push({ serial: layer.serial, path: binding.path, key: key.text, command: binding.command, outcome });
  }
}

export function forgetVerdictsOf(layer: Layer): void {
  for (const press of lastPresses.values()) {
    press.verdicts = press.verdicts.filter(({ serial }) => serial !== layer.serial);
  }
}

/** A repeat stands where its press stood in a sequence. */
export function stepsOfRepeat({ keyId, steps }: Keystroke): readonly Step[] {
  const earlier = lastPresses.get(keyId)?.steps.slice(0, -1) ?? [];
  return [...earlier, ...steps];
}

/** Puts out of the running each match that has no claim to this repeat. */
export function keepForOwners(keystroke: Keystroke): void {
  const { keyId, matches, serial } = keystroke;
  const press = lastPresses.get(keyId);
  if (!press) return;
  for (const match of matches) if (!match.outcome && !mayRepeat(match, press, keystroke)) match.outcome = "held";
  press.latest = serial;
}

/** The outcomes of a binding that was as if absent when the key went down. */
const INACTIVE: Match["outcome"][] = ["disabled", "exclusive", "unhandled", "within", "condition"];

function mayRepeat(match: Match, press: LastPress, keystroke: Keystroke): boolean {
  const { layer, binding } = match;
  const own = verdictOn(match, press);
  if (own && !INACTIVE.includes(own.outcome)) return own.outcome === "taken";
  if (own?.outcome === "condition" && asksForRepeats(match, keystroke)) return true;

  const takers = press.verdicts.filter(({ outcome }) => outcome === "taken");
  if (!takers.length) return binding.repeat || !own;
  // A held arrow moves focus from row to row, and each row has the same command.
  const handsOn = ({ serial, command }: Verdict): boolean =>
    command === binding.command && !keystroke.matches.some((rival) => rival.layer.serial === serial);
  return !own && layer.serial < press.latest && takers.some(handsOn);
}

function verdictOn({ layer, binding, key }: Match, { verdicts }: LastPress): Verdict | undefined {
  return verdicts.find(
    (each) =>
      each.serial === layer.serial &&
      each.path === binding.path &&
      each.key === key.text &&
      each.command === binding.command,
  );
}

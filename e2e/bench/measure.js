import { failures } from "../../test/fixtures/keystrokes/replay.js";
import { libraries } from "./libraries.js";
import { breathe, median } from "./timing.js";

const WARM_UP_ROUNDS = 20;
const ROUNDS = 41;
const MILLISECONDS_A_BATCH = 6;

/** Milliseconds for one keydown with its dispatch. Throws unless exactly the right handlers ran. */
function timeBatch(name, { focus, keystrokes, chords }, ran, laps) {
  const sent = Array(laps).fill(keystrokes).flat();
  const events = sent.map(({ init }) => new KeyboardEvent("keydown", init));
  ran.length = 0;

  const start = performance.now();
  for (const event of events) focus.dispatchEvent(event);
  const elapsed = performance.now() - start;

  const expected = sent.flatMap(({ runs }) => runs ?? []);
  const isRight = (index, at) => ran[at] === index || ran[at] === chords[index].command;
  const consumed = sent.every(({ runs }, at) => events[at].defaultPrevented === (runs !== undefined));
  if (ran.length !== expected.length || !expected.every(isRight) || !consumed)
    throw new Error(`${name} ran the wrong handlers`);
  return elapsed / events.length;
}

/** Each library's cost, as the median over the rounds of its ratio to the bare listener in that round. */
export async function compareKeydowns(workload, names) {
  const times = Object.fromEntries(names.map((name) => [name, []]));

  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    // The order turns, so that no library always inherits the same one's garbage.
    for (const name of names.map((_, index) => names[(index + round) % names.length])) {
      const ran = [];
      const attach = workload.own?.[name] ?? libraries[name];
      const detach = attach(workload.target, workload.chords, (index) => void ran.push(index));
      await breathe();
      timeBatch(name, workload, ran, 1);
      const lap = timeBatch(name, workload, ran, 1) * workload.keystrokes.length;
      times[name].push(timeBatch(name, workload, ran, Math.ceil(MILLISECONDS_A_BATCH / lap)));
      detach();
    }
  }
  for (const name of names) times[name].splice(0, WARM_UP_ROUNDS);
  const ratios = names.map((name) => [name, median(times[name].map((time, round) => time / times.bare[round]))]);
  return { name: workload.name, ratios: Object.fromEntries(ratios), bareMicroseconds: median(times.bare) * 1000 };
}

/** The share of the keystroke cases that a library passes. A key that it refuses to bind cannot run. */
export function score(name, cases) {
  function attach(element, keys, ran) {
    const chords = keys.map((text) => {
      const held = text.split(/(?<=\w)\+/);
      return { key: held.pop().replace("Space", " "), held };
    });
    try {
      return libraries[name](element, chords, (index) => void ran(keys[index]));
    } catch {
      return () => {};
    }
  }
  return 1 - failures(cases, attach).length / cases.length;
}

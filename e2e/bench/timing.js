export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const breathe = () => new Promise((resolve) => setTimeout(resolve));

/** The median milliseconds of each piece of work, which take turns. One may return its undo, which is not timed. */
export async function timeInTurns(works, rounds = 11) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) {
      await breathe();
      const start = performance.now();
      const undo = work();
      times[index].push(performance.now() - start);
      if (typeof undo === "function") undo();
    }
  }
  return times.map(median);
}

export function assert(holds, message) {
  if (!holds) throw new Error(message);
}

import { expect, test } from "../../setup/test.js";

const ROWS = 10_000;

function define() {
  window.keymapOf = (length) =>
    defineKeymap(
      Array.from({ length }, (_, index) => ({
        key: String.fromCodePoint(0x4e00 + index),
        command: "run",
        when: `a${index}`,
      })),
    );
  window.bindRows = (keymap, count) => {
    const rows = Array.from({ length: count }, () => document.body.appendChild(document.createElement("p")));
    window.unbinds = rows.map((row) => bind(row, keymap, { commands() {}, context: { a0: true } }));
    rows[0].dispatchEvent(new KeyboardEvent("keydown", { key: "\u4e00", bubbles: true }));
  };
}

/** Runs a step in the page, and returns the bytes in use after it. */
function heapMeter(page, devtools) {
  return async (step) => {
    await page.evaluate(`void (${step})`);
    // The second collection takes what finalizers let go of after the first.
    for (let pass = 0; pass < 3; pass++) {
      await devtools.send("HeapProfiler.collectGarbage");
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 20)));
    }
    return (await devtools.send("Runtime.getHeapUsage")).usedSize;
  };
}

test("a keymap on 10,000 rows is not copied for each", async ({ page, blank, devtools }) => {
  await blank("", define);
  const after = heapMeter(page, devtools);
  const costs = [];
  for (const length of [2, 200]) {
    const before = await after(`unbinds = window.unbinds?.forEach((unbind) => unbind()), keymap = keymapOf(${length})`);
    costs.push((await after(`bindRows(keymap, ${ROWS})`)) - before);
  }
  expect(costs[1]).toBeLessThan(costs[0] * 1.2);
  expect(costs[0] / ROWS).toBeLessThan(1500);
});

for (const [how, step] of Object.entries({
  unbinding: "unbinds = unbinds.forEach((unbind) => unbind()), document.body.replaceChildren()",
  "dropping the rows without unbinding": "unbinds = undefined, document.body.replaceChildren()",
})) {
  test(`the memory comes back after ${how}`, async ({ page, blank, devtools }) => {
    await blank("", define);
    const after = heapMeter(page, devtools);
    // A first round lets the engine's tables and compiled code reach their size.
    await after(`bindRows(keymapOf(5), ${ROWS})`);
    const before = await after(step);
    const bound = await after(`bindRows(keymapOf(5), ${ROWS})`);
    expect((await after(step)) - before).toBeLessThan((bound - before) * 0.05);
    expect(await page.evaluate(() => listBindings())).toEqual([]);
  });
}

test("ten times the bindings take about ten times the memory", async ({ page, blank, devtools }) => {
  await blank("", define);
  const after = heapMeter(page, devtools);
  const sizes = [];
  for (const length of [100, 1000, 10_000]) sizes.push(await after(`bindRows(keymapOf(${length}), 1)`));
  const ratio = (sizes[2] - sizes[1]) / (sizes[1] - sizes[0]);
  expect(ratio).toBeGreaterThan(7);
  expect(ratio).toBeLessThan(12);
});
